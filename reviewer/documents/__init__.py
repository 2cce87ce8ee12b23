"""What people sign and send."""
