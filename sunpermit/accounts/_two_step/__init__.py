"""Signing in with a password and then a code from an authenticator app."""
