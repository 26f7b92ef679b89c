"""When compression matters: effective lengths, the limit, and second-order effects."""
