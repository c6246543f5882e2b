"""The workspace's jobs, by the lane that runs them."""

from checker.web.bureau import documents, judging, opening, saving
from checker.web.bureau.pack.job import edit_pack
from checker.web.server.lanes import Job

QUICK: dict[str, Job] = {
    "bureau/blank": opening.blank,
    "bureau/edit": judging.edit,
    "bureau/comparison": judging.comparison,
    "bureau/pack": edit_pack,
}
SLOW: dict[str, Job] = {
    "bureau/remedy": judging.remedy,
    "bureau/document": documents.document,
    "bureau/previous": documents.previous,
    "bureau/plan-picture": documents.plan_picture,
}
# Slow too. They take a private key, so only a server on the user's own machine has them.
PRIVATE: dict[str, Job] = {"bureau/sign": documents.signed_dossier}
# Slow too, and given a scratch folder.
UNPACKING: dict[str, Job] = {
    "bureau/open": opening.open_upload,
    "bureau/save": saving.save,
    "bureau/reread": saving.reread,
}
