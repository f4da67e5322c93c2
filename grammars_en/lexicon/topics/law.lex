# The vocabulary of law.
rule_of_law.law             noun         rule of law
civil_law.law               noun         civil law:mass
business_law.law            noun         business law:mass
tax_law.law                 noun         tax law:mass
family_law.law              noun         family law:mass
competition_law.law         noun         competition law:mass
criminal_code.law           noun         criminal code ; penal code
human_rights.law_2          noun         human rights:plural
civil_liberties.law         noun         civil liberties:plural
freedom_of_movement.law     noun         freedom of movement:mass
personal_data.law           noun         personal data:mass
legal_system.law            noun         legal system
legal_framework.law         noun         legal framework
legal_basis.law             noun         legal basis:plural="legal bases"
legal_advice.law            noun         legal advice:uncountable
legal_vacuum.law            noun         legal vacuum
legal_costs.law             noun         legal costs:plural ; court costs:plural
presumption_of_innocence.law noun         presumption of innocence
statute_of_limitations.law_2 noun         statute* of limitations
aggravating_circumstance.law noun         aggravating circumstance
self_defense.law_2          noun         self-defense:mass ; self-defence:british:mass
criminal_liability.law      noun         criminal liability:mass
civil_liability.law         noun         civil liability:mass
punitive_damages.law        noun         punitive damages:plural
child_support.law           noun         child support:mass
child_custody.law           noun         child custody:mass
joint_custody.law           noun         joint custody:mass
pretrial_detention.law      noun         pretrial detention:mass
solitary_confinement.law    noun         solitary confinement:mass
life_imprisonment.law       noun         life imprisonment:mass
life_sentence.law           noun         life sentence
conditional_release.law     noun         conditional release:mass
law_and_order.law           noun         law and order:mass
law_enforcement.law         noun         law enforcement:mass
civil_partnership.law       noun         civil partnership
marital_status.law          noun         marital status:mass
shoplifting.law             noun         shoplifting:mass
breaking_and_entering.law   noun         breaking and entering:mass
tax_avoidance.law           noun         tax avoidance:mass
insider_trading.law         noun         insider trading:mass
arms_trafficking.law        noun         arms trafficking:mass
involuntary_manslaughter.law noun         involuntary manslaughter:mass
assault_and_battery.law     noun         assault and battery:mass
child_pornography.law       noun         child pornography:mass
police_brutality.law        noun         police brutality:mass
criminal_offense.law        noun         criminal offense ; criminal offence:british
abuse_of_power.law          noun         abuse* of power
obstruction_of_justice.law  noun         obstruction of justice:mass
copyright_infringement.law  noun         copyright infringement
invasion_of_privacy.law     noun         invasion of privacy:mass
wrongful_dismissal.law      noun         wrongful dismissal ; unfair dismissal
criminal_proceedings.law    noun         criminal proceedings:plural
fair_trial.law              noun         fair trial
preliminary_hearing.law     noun         preliminary hearing
out_of_court_settlement.law noun         out-of-court settlement
judicial_review.law         noun         judicial review
identity_check.law          noun         identity check
body_search.law             noun         body search
wiretapping.law             noun         wiretapping:mass
court_order.law             noun         court order
court_ruling.law            noun         court ruling ; court decision
sworn_statement.law         noun         sworn statement
prenuptial_agreement.law    noun         prenuptial agreement
title_deed.law              noun         title deed
non_disclosure_agreement.law noun         non-disclosure agreement
terms_and_conditions.law    noun         terms and conditions:plural
formal_notice.law           noun         formal notice
piece_of_evidence.law       noun         piece* of evidence
court_of_first_instance.law noun         court* of first instance
juvenile_court.law          noun         juvenile court
employment_tribunal.law     noun         employment tribunal
riot_police.law             noun         riot police:plural
detention_center.law        noun         detention center ; detention centre:british
attorney_general.law        noun         attorney* general
public_prosecutor.law       noun         public prosecutor ; district attorney
public_defender.law         noun         public defender
examining_magistrate.law    noun         examining magistrate ; investigating judge
justice_of_the_peace.law    noun         justice* of the peace
medical_examiner.law        noun         medical examiner
legal_guardian.law          noun         legal guardian
next_of_kin.law             noun         next of kin:plural="next of kin"
lodge_an_appeal.law         verb         lodge an appeal (agent)
plead_guilty.law            verb         plead guilty (agent theme:to?)
plead_not_guilty.law        verb         plead not guilty (agent)
sentence_to_death.law       verb         sentence _ to death (agent theme)
release_on_bail.law         verb         release _ on bail (agent theme)
drop_the_charges.law        verb         drop the charges (agent)
win_ones_case.law           verb         win one's case (agent)
take_the_law_into_ones_own_hands.law verb         take the law into one's own hands (agent)
null_and_void.law           adjective    null and void
law_abiding.law             adjective    law-abiding:participial
under_oath.law              adverb       under oath:manner
in_absentia.law             adverb       in absentia:manner
beyond_reasonable_doubt.law adverb       beyond reasonable doubt:manner
pursuant_to.law             preposition  pursuant to
on_pain_of.law              preposition  on pain of
annex_one.part              name         Annex I
part_one.part               name         Part I
