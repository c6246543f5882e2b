from tests.batch.conftest import cache, in_process, interrupted

__all__ = ["cache", "in_process", "interrupted"]
