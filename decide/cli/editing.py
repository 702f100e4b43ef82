"""`decide schemas`."""

from pathlib import Path

import click

from decide.cli.common import PATH


@click.command()
@click.argument("project", type=PATH)
def schemas(project: Path) -> None:
    """Copy JSON Schemas into a project, so that an editor completes and checks its YAML."""
    from decide.starter.schemas import EDITOR_SETTINGS, SCHEMAS_FOLDER, copy_schemas, editor_settings

    is_set_up = copy_schemas(project)
    click.echo(f"Wrote the schemas in {project / SCHEMAS_FOLDER}.")
    if is_set_up:
        click.echo(f"{project / EDITOR_SETTINGS} gives each file its schema.")
    else:
        click.echo(f"{project / EDITOR_SETTINGS} was left as it is. Add this to it:\n{editor_settings()}", nl=False)
