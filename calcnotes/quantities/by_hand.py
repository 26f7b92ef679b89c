from calcnotes.quantities.closed_form import ClosedForm

ByHand = ClosedForm  # MIGRATION: import ClosedForm
