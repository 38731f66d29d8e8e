from typing import Any, cast

from django import forms

from directory._evidence.files import Holder, attach
from sunpermit._attachments import MOST_FILES, AttachedFilesField
from sunpermit.accounts.models import User

_LABEL = "Test reports, manuals and diagrams"


class EvidenceForm(forms.Form):
    file = AttachedFilesField(label=_LABEL)

    def attach_to(self, holder: Holder, user: User) -> None:
        """Attach the files that passed their check. Raises InputError if there are too many."""
        for file in cast(AttachedFilesField, self.fields["file"]).usable:
            attach(holder, file, user)


class WithEvidence(EvidenceForm):
    """Lets the form that makes a record take its files too. List it last among the bases."""

    file = AttachedFilesField(label=f"{_LABEL} (optional)", required=False)

    def full_clean(self) -> None:
        super().full_clean()
        self.ask_for_files_again()

    def ask_for_files_again(self) -> None:
        """Call this too if the form is refused after it was found valid."""
        if self.errors and self.files and "file" not in self.errors:
            self.add_error(
                "file",
                "Nothing was attached yet, and your browser does not keep files. "
                "Before you send the form, choose the files again.",
            )

    def clean_file(self) -> Any:
        """Refuse too many now, while the record is not yet made."""
        if len(self.cleaned_data["file"]) > MOST_FILES:
            raise forms.ValidationError(f"Choose at most {MOST_FILES} files.")
        return self.cleaned_data["file"]
