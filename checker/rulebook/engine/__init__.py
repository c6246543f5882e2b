"""Three-valued evaluation of compiled rules, on top of durable-rules."""
