from typing import Any

from django.conf import settings
from django.core.management.commands import migrate
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from simulator import data_folder
from simulator.records import backups
from simulator.records.writing import one_migration_at_a_time


class Command(migrate.Command):
    help = f"{migrate.Command.help} A database that is out of date is backed up first."

    def execute(self, *args: Any, **options: Any) -> str | None:
        data_folder.create(settings.DATA_FOLDER)
        return super().execute(*args, **options)

    @one_migration_at_a_time()
    def handle(self, *args: Any, **options: Any) -> None:
        executor = MigrationExecutor(connection)
        changes = options["migration_name"] or executor.migration_plan(
            executor.loader.graph.leaf_nodes()
        )
        only_looks = options["plan"] or options["check_unapplied"]
        if changes and executor.loader.applied_migrations and not only_looks:
            kept = backups.safeguard("migration")
            self.stderr.write(f"The data was backed up to {kept}", style_func=str)
        super().handle(*args, **options)
