from django.contrib.auth.views import LogoutView
from django.urls import path

from sunpermit.accounts._two_step import views as two_step
from sunpermit.accounts.views import _details, _policy, joining, managing, signing_in

urlpatterns = [
    path("", managing.account_page, name="account"),
    path("start/", signing_in.start, name="start"),
    path("sign-in/", signing_in.SignInView.as_view(), name="sign-in"),
    path("sign-in/code/", two_step.enter_code, name="two-step-code"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("password/", signing_in.ChangePasswordView.as_view(), name="change-password"),
    path("password/reset/", signing_in.forgotten_password, name="forgotten-password"),
    path(
        "password/reset/<slug:uidb64>/<slug:token>/",
        signing_in.ChoosePasswordView.as_view(),
        name="choose-password",
    ),
    path("two-step/", two_step.set_up, name="two-step-set-up"),
    path("two-step/recovery-codes/", two_step.new_recovery_codes, name="two-step-recovery-codes"),
    path("two-step/off/", two_step.turn_off, name="two-step-off"),
    path("email/", _details.change_email, name="change-email"),
    path("email/cancel/", _details.cancel_email_change, name="cancel-email-change"),
    path("confirm/", _details.send_confirmation, name="send-confirmation"),
    path("confirm/<slug:token>/", _details.confirm_email, name="confirm-email"),
    path("register/", joining.register, name="register"),
    path("join/<slug:token>/", joining.invitation_page, name="invitation"),
    path("tokens/<slug:key>/revoke/", managing.revoke_token, name="revoke-token"),
    path("company/", _details.company_page, name="company"),
    path("colleagues/", managing.colleagues_page, name="colleagues"),
    path("colleagues/<int:user_id>/remove/", managing.remove_colleague, name="remove-colleague"),
    path("settings/", _policy.policy_page, name="site-settings"),
    path("people/", managing.people_page, name="people"),
    path("people/<int:user_id>/", managing.open_or_close_account, name="open-or-close-account"),
    path("people/<int:user_id>/two-step/", two_step.reset_page, name="two-step-reset"),
    path(
        "invitations/<int:invitation_id>/cancel/",
        managing.cancel_invitation,
        name="cancel-invitation",
    ),
]
