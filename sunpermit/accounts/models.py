from typing import ClassVar

from django.contrib.auth import models as auth_models
from django.db import models
from django.db.models import Q
from django.db.models.functions import Lower
from django.utils import timezone
from simple_history.models import HistoricalRecords


class Role(models.TextChoices):
    BUILDER = "builder", "Builder"
    OFFICIAL = "official", "Building official"
    STAFF = "staff", "FSEC staff"
    ADMIN = "admin", "Administrator"


class BuilderCompany(models.Model):
    """Names may repeat: typing another company's name must never open its permits."""

    name = models.CharField(max_length=120)
    license = models.CharField("contractor's license", max_length=40, blank=True)
    phone = models.CharField(max_length=40, blank=True)
    is_demo = models.BooleanField(default=False)
    is_paper = models.BooleanField(
        default=False, help_text="Copied from one paper application. It never has members."
    )

    def __str__(self) -> str:
        return self.name


class DepartmentManager(models.Manager["Department"]):
    def named(self, county: str, city: str = "") -> "Department":
        """The county's or the city's department, made if it is new."""
        return self.get_or_create(county=county, city__iexact=city, defaults={"city": city})[0]

    def staffed(self) -> "models.QuerySet[Department]":
        return self.filter(officials__is_active=True).distinct()


class Department(models.Model):
    """The building department of a county, or of a city in it."""

    county = models.CharField(max_length=40)
    city = models.CharField(max_length=80, blank=True)
    is_demo = models.BooleanField(default=False)

    objects = DepartmentManager()

    class Meta:
        ordering = ["county", "city"]
        constraints = [models.UniqueConstraint("county", Lower("city"), name="one_department")]

    def __str__(self) -> str:
        return f"{self.city}, {self.county} County" if self.city else f"{self.county} County"

    def is_staffed(self) -> bool:
        return self.officials.filter(is_active=True).exists()


class UserManager(auth_models.UserManager["User"]):
    def known_as(self, name: str) -> "models.QuerySet[User]":
        """People sign in with their user name or their email address, in any case."""
        return self.filter(Q(username__iexact=name) | Q(email__iexact=name) & ~Q(email=""))

    def get_by_natural_key(self, username: str | None) -> "User":
        return self.known_as(username or "").get()


class User(auth_models.AbstractUser):
    first_name = last_name = None  # type: ignore[assignment]
    name = models.CharField("full name", max_length=120, blank=True)
    email_confirmed = models.BooleanField(
        null=True, blank=True, help_text="Null if no link was ever sent to the address."
    )
    role = models.CharField(max_length=10, choices=Role)
    company = models.ForeignKey(
        BuilderCompany, models.PROTECT, null=True, blank=True, related_name="members"
    )
    department = models.ForeignKey(
        Department, models.PROTECT, null=True, blank=True, related_name="officials"
    )

    objects: ClassVar[UserManager] = UserManager()

    class Meta:
        constraints = [
            models.UniqueConstraint(Lower("username"), name="one_username"),
            models.UniqueConstraint(Lower("email"), condition=~Q(email=""), name="one_email"),
            models.CheckConstraint(
                condition=Q(role=Role.BUILDER, company__isnull=False, department=None)
                | Q(role=Role.OFFICIAL, company=None, department__isnull=False)
                | Q(role__in=[Role.STAFF, Role.ADMIN], company=None, department=None),
                name="role_has_its_employer",
            ),
        ]

    def __str__(self) -> str:
        return self.name or self.username

    def get_full_name(self) -> str:
        return str(self)

    def get_short_name(self) -> str:
        return str(self)


class EmailLink(models.Model):
    """A link sent to an address. Opening it makes that the user's confirmed address."""

    token_hash = models.CharField(max_length=64, unique=True)
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    email = models.EmailField()
    is_open = models.BooleanField(default=True)
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.email


class Invitation(models.Model):
    """The offer of a role. The first administrator's has no inviter and no address."""

    token_hash = models.CharField(max_length=64, unique=True)
    email = models.EmailField(blank=True)
    role = models.CharField(max_length=10, choices=Role)
    company = models.ForeignKey(BuilderCompany, models.PROTECT, null=True, blank=True)
    department = models.ForeignKey(Department, models.PROTECT, null=True, blank=True)
    invited_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    accepted_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return {
            Role.BUILDER: f"a builder at {self.company}",
            Role.OFFICIAL: f"a building official of {self.department}",
            Role.STAFF: "FSEC staff",
            Role.ADMIN: "an administrator",
        }[Role(self.role)]


class Policy(models.Model):
    """What administrators require. Its one row is saved when they first change something."""

    needs_second_look = models.BooleanField(default=False)
    officials_need_two_step = models.BooleanField(default=False)
    staff_need_two_step = models.BooleanField(default=False)
    administrators_need_two_step = models.BooleanField(default=False)
    history = HistoricalRecords()

    class Meta:
        verbose_name_plural = "site settings"

    def __str__(self) -> str:
        return "Site settings"


Visitor = User | auth_models.AnonymousUser
