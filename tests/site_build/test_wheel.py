def test_an_installed_wheel_builds_the_same_site_in_any_directory(installed_driveline, site, tmp_path):
    result = installed_driveline("build", cwd=tmp_path)
    assert result.returncode == 0, result.stderr

    def files(folder):
        return {path.relative_to(folder) for path in folder.rglob("*")}

    # Asset names hold their hashes, so this compares calc, the catalogue and the scripts too.
    assert files(tmp_path / "site") == files(site)


def test_a_failure_is_a_message_without_a_traceback(installed_driveline, tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/thesis.txt").write_text("mine")
    result = installed_driveline("build", cwd=tmp_path)
    assert result.returncode == 1
    assert "did not write" in result.stderr
    assert "Traceback" not in result.stderr
    assert (tmp_path / "site/thesis.txt").read_text() == "mine"
