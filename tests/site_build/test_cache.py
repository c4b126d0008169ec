from site_build import cache


def test_the_cache_stays_bounded_and_keeps_what_is_in_use(tmp_path, monkeypatch):
    monkeypatch.setenv("DRIVELINE_CACHE", str(tmp_path))
    cache.cached_bytes("kind/in-use", lambda: b"first")
    for number in range(200):
        cache.cached_bytes(f"kind/{number}", lambda: b"")
        assert cache.cached_bytes("kind/in-use", lambda: b"made again") == b"first"
    assert len(list((tmp_path / "kind").iterdir())) < 100
