from django_otp.middleware import OTPMiddleware


class TwoStepMiddleware(OTPMiddleware):
    """Tells whether a session has passed the second step."""
