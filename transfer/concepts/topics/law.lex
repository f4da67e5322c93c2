# The vocabulary of law.
rule_of_law.law             abstract
civil_law.law               abstract
business_law.law            abstract
tax_law.law                 abstract
family_law.law              abstract
competition_law.law         abstract
criminal_code.law           abstract
human_rights.law_2          abstract
civil_liberties.law         abstract
freedom_of_movement.law     abstract
personal_data.law           abstract
legal_system.law            abstract
legal_framework.law         abstract
legal_basis.law             abstract
legal_advice.law            abstract
legal_vacuum.law            abstract
legal_costs.law             abstract
presumption_of_innocence.law abstract
statute_of_limitations.law_2 abstract
aggravating_circumstance.law abstract
self_defense.law_2          abstract
criminal_liability.law      abstract
civil_liability.law         abstract
punitive_damages.law        abstract
child_support.law           abstract
child_custody.law           abstract
joint_custody.law           abstract
pretrial_detention.law      abstract
solitary_confinement.law    abstract
life_imprisonment.law       abstract
life_sentence.law           abstract
conditional_release.law     abstract
law_and_order.law           abstract
law_enforcement.law         abstract
civil_partnership.law       abstract
marital_status.law          abstract
shoplifting.law             act
breaking_and_entering.law   act
tax_avoidance.law           act
insider_trading.law         act
arms_trafficking.law        act
involuntary_manslaughter.law act
assault_and_battery.law     act
child_pornography.law       act
police_brutality.law        act
criminal_offense.law        act
abuse_of_power.law          act
obstruction_of_justice.law  act
copyright_infringement.law  act
invasion_of_privacy.law     act
wrongful_dismissal.law      act
criminal_proceedings.law    act
fair_trial.law              act
preliminary_hearing.law     act
out_of_court_settlement.law act
judicial_review.law         act
identity_check.law          act
body_search.law             act
wiretapping.law             act
court_order.law             information
court_ruling.law            information
sworn_statement.law         information
prenuptial_agreement.law    information
title_deed.law              information
non_disclosure_agreement.law information
terms_and_conditions.law    information
formal_notice.law           information
piece_of_evidence.law       information
court_of_first_instance.law group
juvenile_court.law          group
employment_tribunal.law     group
riot_police.law             group
detention_center.law        place
attorney_general.law        human
public_prosecutor.law       human
public_defender.law         human
examining_magistrate.law    human
justice_of_the_peace.law    human
medical_examiner.law        human
legal_guardian.law          human
next_of_kin.law             human
lodge_an_appeal.law         event (agent)
plead_guilty.law            event (agent theme)
plead_not_guilty.law        event (agent)
sentence_to_death.law       event (agent theme)
release_on_bail.law         event (agent theme)
drop_the_charges.law        event (agent)
win_ones_case.law           event (agent)
take_the_law_into_ones_own_hands.law event (agent)
null_and_void.law           property
law_abiding.law             property
under_oath.law              circumstance
in_absentia.law             circumstance
beyond_reasonable_doubt.law circumstance
pursuant_to.law             relation (theme)
on_pain_of.law              relation (theme)
annex_one.part              information
part_one.part               information
