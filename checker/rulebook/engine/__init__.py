"""Three-valued evaluation of compiled rules, by durable-rules or a plain matcher."""
