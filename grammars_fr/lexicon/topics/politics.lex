# The vocabulary of politics.
deputy_prime_minister.politics noun         vice-Premier* ministre*:masc
defense_minister.politics   noun         ministre de la Défense:either
justice_minister.politics   noun         ministre de la Justice:either
health_minister.politics    noun         ministre de la Santé:either
education_minister.politics noun         ministre de l'Éducation:either
city_councilor.politics     noun         conseiller* municipal*:male ; conseillère* municipale*:female
deputy_mayor.politics       noun         adjoint au maire:male ; adjointe au maire:female
opposition_leader.politics  noun         chef de l'opposition:either
party_leader.politics       noun         chef de parti:either
political_prisoner.politics noun         prisonnier* politique*:masc
member_state.politics       noun         État membre:masc
rogue_state.politics        noun         État voyou:masc
interior_ministry.politics  noun         ministère de l'Intérieur:masc
public_authorities.politics noun         pouvoir* public*:masc:plural
local_authority.politics    noun         collectivité* locale*:fem ; autorité* locale*:fem
lower_house.politics        noun         chambre* basse*:fem
upper_house.politics        noun         chambre* haute*:fem
standing_committee.politics noun         commission* permanente*:fem ; comité* permanent*:masc
commission_of_inquiry.politics noun         commission d'enquête:fem
ruling_party.politics       noun         parti au pouvoir:masc
interim_government.politics noun         gouvernement* provisoire*:masc
far_right.politics_2        noun         extrême* droite*:fem
general_public.politics     noun         grand* public*:masc
coast_guard.politics        noun         garde* côtière*:fem
non_governmental_organization.politics noun         organisation* non gouvernementale*:fem
general_election.politics   noun         élection* législative*:fem:plural ; élection* générale*:fem:plural
presidential_election.politics noun         élection* présidentielle*:fem
local_election.politics     noun         élection* municipale*:fem ; élection* locale*:fem
by_election.politics        noun         élection* partielle*:fem
early_election.politics     noun         élection* anticipée*:fem
midterm_election.politics   noun         élection de mi-mandat:fem
landslide_victory.politics  noun         victoire* écrasante*:fem
vote_of_confidence.politics noun         vote de confiance:masc
motion_of_no_confidence.politics noun         motion de censure:fem
roll_call_vote.politics     noun         vote par appel nominal:masc
cabinet_meeting.politics    noun         conseil des ministres:masc
state_visit.politics        noun         visite d'État:fem
coup_detat.politics         noun         coup d'État:masc
general_strike.politics     noun         grève* générale*:fem
smear_campaign.politics     noun         campagne de dénigrement:fem
domestic_policy.politics    noun         politique* intérieure*:fem
fiscal_policy.politics      noun         politique* budgétaire*:fem
foreign_affairs.politics    noun         affaire* étrangère*:fem:plural
public_interest.politics    noun         intérêt* général*:masc ; intérêt* public*:masc
approval_rating.politics    noun         cote de popularité:fem
voter_turnout.politics      noun         taux de participation:masc:mass ; participation* électorale*:fem:mass
right_to_vote.politics      noun         droit de vote:masc
secret_ballot.politics      noun         scrutin* secret*:masc
voting_system.politics      noun         mode de scrutin:masc
proportional_representation.politics noun         représentation* proportionnelle*:fem:mass
electoral_fraud.politics    noun         fraude* électorale*:fem:mass
separation_of_powers.politics noun         séparation des pouvoirs:fem
executive_branch.politics   noun         pouvoir* exécutif*:masc
legislative_branch.politics noun         pouvoir* législatif*:masc
national_security.politics  noun         sécurité* nationale*:fem:mass
social_housing.politics     noun         logement* social*:masc:plural
affirmative_action.politics noun         discrimination* positive*:fem:mass
political_asylum.politics   noun         asile* politique*:masc:mass
family_reunification.politics noun         regroupement* familial*:masc:mass
pension_reform.politics     noun         réforme des retraites:fem
austerity_measure.politics  noun         mesure d'austérité:fem
budget_cut.politics         noun         coupe* budgétaire*:fem
arms_embargo.politics       noun         embargo sur les armes:masc
civil_disobedience.politics noun         désobéissance* civile*:fem:mass
ballot_paper.politics       noun         bulletin de vote:masc
draft_law.politics          noun         projet de loi:masc
private_members_bill.politics noun         proposition de loi:fem
executive_order.politics    noun         décret* présidentiel*:masc
memorandum_of_understanding.politics noun         protocole d'accord:masc
joint_statement.politics    noun         déclaration* commune*:fem
point_of_order.politics     noun         rappel au règlement:masc ; motion de procédure:fem
voting_booth.politics       noun         isoloir:masc
buffer_zone.politics        noun         zone* tampon:fem
no_fly_zone.politics        noun         zone d'exclusion aérienne:fem
eurozone.politics           noun         zone* euro:fem
run_for_office.politics     verb         présenter aux élections:se (agent)
seize_power.politics        verb         prendre le pouvoir (agent) ; emparer du pouvoir:se_dative (agent)
far_left.politics_adj       adjective    d'extrême gauche:invariable
center_right.politics       adjective    de centre droit:invariable
center_left.politics        adjective    de centre gauche:invariable
