"""The process that reads the input files into the cache, where dbt's plugin then finds them."""

from cohortcast.warehouse.workers import Command, Step, serve


def read_files(command: Command, dbt_vars: dict[str, object]) -> None:
    from cohortcast.landing.folders import land_for

    def report(done: int, total: int, name: str) -> None:
        command.report(Step("Reading", name, done, total))

    land_for(dbt_vars, report)


if __name__ == "__main__":
    serve(read_files)
