"""One build of the site, stage by stage. site_build/mkdocs_hooks.py calls the stages from MkDocs' events."""

from html import escape
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

from calc.catalog import Catalog, builtin_folders, load, set_default, to_json
from calc.errors import InputError
from site_build import assets, generated, links, offline, progress
from site_build.checks import load_checked
from site_build.errors import BuildError
from site_build.markup import HandbookExtension
from site_build.options import SiteOptions
from site_build.runtime.pack import pack_runtime

# Material's source maps and its stemmers for other languages: 2 MB that no reader of this site loads.
_UNUSED_THEME_FILES = (".js.map", ".css.map")
_UNUSED_THEME_FOLDER = "assets/javascripts/lunr/"
_MOST_FINDINGS_SHOWN = 20


class SiteBuild:
    def __init__(self, config: MkDocsConfig) -> None:
        self._config = config
        self._options: SiteOptions = config.extra.get("driveline") or SiteOptions()
        self._catalog = _checked_catalog(self._options)
        set_default(lambda: self._catalog)  # The pages' example answers and tables read it.
        self._extension = HandbookExtension()
        config.markdown_extensions.append(self._extension)  # type: ignore[arg-type]
        # An error page cannot find its styles without knowing the site's sub-path.
        config.theme.static_templates.discard("404.html")
        if self._options.site_name:
            config.site_name = escape(self._options.site_name)  # The theme prints it as it is.

    def gather_files(self, files: Files) -> None:
        for file in list(files):
            unused = file.src_uri.endswith(_UNUSED_THEME_FILES) or file.src_uri.startswith(
                _UNUSED_THEME_FOLDER
            )
            if unused or file.src_uri.startswith(assets.SOURCE_FOLDERS):
                files.remove(file)
        for path, content in self._assets().items():
            files.append(File.generated(self._config, path, content=content))
        for file in generated.generated_files(self._catalog, self._config, files):
            files.append(file)
        pages = len(files.documentation_pages())
        self._reading = progress.Counter("Reading pages", pages)

    def _assets(self) -> dict[str, bytes]:
        runtime = pack_runtime(to_json(self._catalog))
        paths = {name: path for name, (path, _) in runtime.items()}
        made = assets.build_assets(Path(self._config.docs_dir), paths)
        if logo := self._options.logo:
            path = made.add(f"assets/logo{logo.suffix.lower()}", logo.read_bytes())
            self._config.theme["logo"] = self._config.theme["favicon"] = path
        self._config.extra["assets"] = made
        return made.files | dict(runtime.values())

    def arrange(self, nav: Navigation, files: Files) -> None:
        generated.adopt_pages(nav, files)

    def before_reading(self, page: Page) -> None:
        self._extension.page_path = page.file.src_uri
        self._reading.step()

    def check(self, files: Files) -> None:
        bodies = {file.dest_uri: _body(file) for file in files.documentation_pages()}
        links.check_links(bodies, {file.dest_uri for file in files} | {offline.ZIP_NAME})
        self._writing = progress.Counter("Writing pages", len(bodies))

    def before_writing(self, page: Page) -> None:
        if isinstance(page, generated.FinishedPage):
            page.show_body()
        self._writing.step()

    def finish(self) -> None:
        site = Path(self._config.site_dir)
        if self._options.offline:
            offline.convert_folder(site)
        else:
            offline.write_zip(site)


def _checked_catalog(options: SiteOptions) -> Catalog:
    try:
        catalog, findings = load_checked(options.catalogs, options.builtin)
    except InputError as error:
        raise BuildError(f"The catalogue cannot be read.\n{error}") from None
    for remark in catalog.remarks:
        progress.say(f"Note: {remark}")
    for finding in findings[:_MOST_FINDINGS_SHOWN]:
        progress.say(f"Warning: {finding}")
    if findings:
        progress.say(f"Values shown as doubtful: {len(findings)}. `driveline check DIR` lists them all.")
    return catalog if options.builtin else catalog.with_tables_of(load(builtin_folders()))


def _body(file: File) -> links.Body:
    if isinstance(file, generated.GeneratedFile):
        return links.Body(file.generated.html, file.dest_uri)
    assert file.page
    return links.Body(file.page.content or "", file.src_uri, file.content_string)
