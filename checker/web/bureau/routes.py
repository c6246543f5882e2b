"""The workspace's jobs, by the lane that runs them."""

from checker.web.bureau import judging, opening, saving
from checker.web.lanes import Job

QUICK: dict[str, Job] = {
    "bureau/blank": opening.blank,
    "bureau/edit": judging.edit,
    "bureau/comparison": judging.comparison,
}
SLOW: dict[str, Job] = {"bureau/remedy": judging.remedy, "bureau/document": judging.document}
# Slow too, and given a scratch folder.
UNPACKING: dict[str, Job] = {
    "bureau/open": opening.open_upload,
    "bureau/save": saving.save,
    "bureau/reread": saving.reread,
}
