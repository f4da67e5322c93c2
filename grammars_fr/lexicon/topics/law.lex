# The vocabulary of law.
rule_of_law.law             noun         état de droit:masc ; État de droit:masc
civil_law.law               noun         droit* civil*:masc:mass
business_law.law            noun         droit des affaires:masc:mass
tax_law.law                 noun         droit* fiscal*:masc:mass
family_law.law              noun         droit de la famille:masc:mass
competition_law.law         noun         droit de la concurrence:masc:mass
criminal_code.law           noun         code* pénal*:masc
human_rights.law_2          noun         droit de l'homme:masc:plural ; droit* humain*:masc:plural
civil_liberties.law         noun         liberté* publique*:fem:plural
freedom_of_movement.law     noun         liberté de circulation:fem:mass ; libre* circulation*:fem:mass
personal_data.law           noun         donnée* personnelle*:fem:plural ; donnée à caractère personnel:fem:plural
legal_system.law            noun         système* juridique*:masc
legal_framework.law         noun         cadre* juridique*:masc
legal_basis.law             noun         base* juridique*:fem
legal_advice.law            noun         conseil* juridique*:masc:plural
legal_vacuum.law            noun         vide* juridique*:masc
legal_costs.law             noun         frais de justice:masc:plural
presumption_of_innocence.law noun         présomption d'innocence:fem
statute_of_limitations.law_2 noun         délai de prescription:masc
aggravating_circumstance.law noun         circonstance* aggravante*:fem
self_defense.law_2          noun         légitime* défense*:fem:mass
criminal_liability.law      noun         responsabilité* pénale*:fem:mass
civil_liability.law         noun         responsabilité* civile*:fem:mass
punitive_damages.law        noun         dommages-intérêts* punitifs*:masc:plural
child_support.law           noun         pension* alimentaire*:fem:mass
child_custody.law           noun         garde des enfants:fem:mass
joint_custody.law           noun         garde* partagée*:fem:mass ; garde* alternée*:fem:mass
pretrial_detention.law      noun         détention* provisoire*:fem:mass
solitary_confinement.law    noun         isolement* cellulaire*:masc:mass
life_imprisonment.law       noun         réclusion à perpétuité:fem:mass ; prison à vie:fem:mass
life_sentence.law           noun         peine de prison à perpétuité:fem
conditional_release.law     noun         libération* conditionnelle*:fem:mass
law_and_order.law           noun         ordre* public*:masc:mass
law_enforcement.law         noun         application de la loi:fem:mass
civil_partnership.law       noun         union* civile*:fem
marital_status.law          noun         situation* matrimoniale*:fem:mass
shoplifting.law             noun         vol à l'étalage:masc:mass
breaking_and_entering.law   noun         effraction:fem:mass
tax_avoidance.law           noun         évasion* fiscale*:fem:mass
insider_trading.law         noun         délit d'initié:masc:mass
arms_trafficking.law        noun         trafic d'armes:masc:mass
involuntary_manslaughter.law noun         homicide* involontaire*:masc:mass
assault_and_battery.law     noun         coups et blessures:masc:plural
child_pornography.law       noun         pédopornographie:fem:mass
police_brutality.law        noun         violence* policière*:fem:plural
criminal_offense.law        noun         infraction* pénale*:fem
abuse_of_power.law          noun         abus de pouvoir:masc
obstruction_of_justice.law  noun         entrave à la justice:fem:mass
copyright_infringement.law  noun         violation du droit d'auteur:fem
invasion_of_privacy.law     noun         atteinte à la vie privée:fem:mass
wrongful_dismissal.law      noun         licenciement* abusif*:masc
criminal_proceedings.law    noun         procédure* pénale*:fem
fair_trial.law              noun         procès* équitable*:masc
preliminary_hearing.law     noun         audience* préliminaire*:fem
out_of_court_settlement.law noun         règlement à l'amiable:masc
judicial_review.law         noun         contrôle* juridictionnel*:masc
identity_check.law          noun         contrôle d'identité:masc
body_search.law             noun         fouille* corporelle*:fem
wiretapping.law             noun         écoute* téléphonique*:fem:plural
court_order.law             noun         ordonnance du tribunal:fem
court_ruling.law            noun         décision de justice:fem
sworn_statement.law         noun         déclaration sous serment:fem
prenuptial_agreement.law    noun         contrat de mariage:masc
title_deed.law              noun         titre de propriété:masc
non_disclosure_agreement.law noun         accord de confidentialité:masc
terms_and_conditions.law    noun         condition* générale*:fem:plural
formal_notice.law           noun         mise en demeure:fem
piece_of_evidence.law       noun         élément de preuve:masc
court_of_first_instance.law noun         tribunal de première instance:masc
juvenile_court.law          noun         tribunal pour enfants:masc
employment_tribunal.law     noun         conseil de prud'hommes:masc
riot_police.law             noun         police* antiémeute:fem:singular
detention_center.law        noun         centre de détention:masc
attorney_general.law        noun         procureur* général*:masc
public_prosecutor.law       noun         procureur:male ; procureure:female
public_defender.law         noun         avocat* commis d'office:masc
examining_magistrate.law    noun         juge d'instruction:either
justice_of_the_peace.law    noun         juge de paix:either
medical_examiner.law        noun         médecin* légiste*:either
legal_guardian.law          noun         tuteur* légal*:masc
next_of_kin.law             noun         plus proche* parent*:masc
lodge_an_appeal.law         verb         faire appel (agent) ; interjeter appel (agent)
plead_guilty.law            verb         plaider coupable (agent theme:de?)
plead_not_guilty.law        verb         plaider non coupable (agent)
sentence_to_death.law       verb         condamner à mort (agent theme)
release_on_bail.law         verb         libérer sous caution (agent theme)
drop_the_charges.law        verb         abandonner les poursuites (agent)
win_ones_case.law           verb         obtenir gain de cause (agent)
take_the_law_into_ones_own_hands.law verb         faire justice:se (agent)
null_and_void.law           adjective    nul* et non avenu*
law_abiding.law             adjective    respectueux* des lois
under_oath.law              adverb       sous serment:manner
in_absentia.law             adverb       par contumace:manner
beyond_reasonable_doubt.law adverb       au-delà de tout doute raisonnable:manner
pursuant_to.law             preposition  en vertu (theme:de|de+inf) ; en application (theme:de|de+inf) cost=-2/0
on_pain_of.law              preposition  sous peine (theme:de|de+inf)
annex_one.part              name         annexe I:fem:the
part_one.part               name         partie I:fem:the
