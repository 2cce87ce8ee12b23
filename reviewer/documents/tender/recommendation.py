"""Which offer to take, and why, in a sentence or two."""

from reviewer.base.text import in_sentence
from reviewer.tender.ranking import Offer, Tender, ahead_because
from reviewer.views.grouping import stories


def _in_words(offer: Offer, tender: Tender) -> str:
    review = offer.review
    if review.verdict == "invalid":
        return f"{offer.name} cannot be read"
    if review.verdict == "reject":
        title = tender.rulebook.known[stories(review)[0].lead.finding.rule].title
        return f"{offer.name} is rejected ({in_sentence(title)})"
    return f"{offer.name} is incomplete"


def recommendation(tender: Tender) -> str:
    others = tender.offers[1:]
    accepted = [offer for offer in tender.offers if offer.review.verdict.startswith("accept")]
    rest = "; ".join(_in_words(offer, tender) for offer in tender.offers if offer not in accepted)
    rest = f" {rest}." if rest else ""
    if not accepted:
        return f"No offer can be accepted as it stands.{rest} Send the queries below, and compare the answers."
    best, comments = accepted[0], ", with the comments below" * (accepted[0].review.verdict != "accept")
    if len(accepted) == 1:
        reason = f"It is the only acceptable offer{' that was received' * (not others)}."
    elif because := ahead_because(best, accepted[1]):
        reason = f"Of the {len(accepted)} acceptable offers it ranks first: {because}."
    else:
        return (
            f"{best.name} and {accepted[1].name} are both acceptable, and nothing in the ranking separates them.{rest}"
        )
    return f"{best.name} is recommended{comments}. {reason}{rest}"
