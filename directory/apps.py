from django.apps import AppConfig


class DirectoryConfig(AppConfig):
    name = "directory"

    def ready(self) -> None:
        from directory._evidence.linking import link_evidence
        from directory.listings.changes import _amended

        _amended.connect(link_evidence)
