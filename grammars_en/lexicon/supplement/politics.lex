# Politics.
draft_directive.projet_directive noun         draft directive
draft_regulation.projet_reglement noun         draft regulation
draft_treaty.projet_traite  noun         draft treaty
draft_constitution.projet_constitution noun         draft constitution
draft_report.projet_rapport noun         draft report
draft_agreement.projet_accord noun         draft agreement
proposal_for_a_directive.proposition_directive noun         proposal for a directive
proposal_for_a_regulation.proposition_reglement noun         proposal for a regulation
joint_resolution.resolution_commune noun         joint resolution
joint_statement.declaration_commune noun         joint statement cost=8/0
finance_bill.projet_loi     noun         finance bill ; budget bill
regulatory_framework.cadre_reglementaire noun         regulatory framework
legal_vacuum.vide_juridique noun         legal vacuum cost=8/0 ; legal loophole
peace_deal.accord_paix      noun         peace deal cost=8/0 ; peace accord
peace_plan.plan_paix        noun         peace plan
nuclear_deal.accord_nucleaire_2 noun         nuclear deal cost=8/0
nuclear_program.programme_nucleaire noun         nuclear program ; nuclear programme
nuclear_deterrent.dissuasion_nucleaire noun         nuclear deterrent ; nuclear deterrence
uranium_enrichment.enrichissement_uranium noun         uranium enrichment
arms_control.controle_armements noun         arms control
arms_sale.vente_armes       noun         arms sale
arms_trade.commerce_armes   noun         arms trade
missile_defense.defense_antimissile noun         missile defense ; missile defence
air_defense.defense_aerienne noun         air defense ; air defence
war_effort.effort_guerre    noun         war effort
proxy_war.guerre_par        noun         proxy war
war_of_attrition.guerre_usure noun         war of attrition
war_of_words.guerre_mots    noun         war of words
war_on_terror.guerre_contre noun         war on terror cost=8/0
use_of_force.recours_force  noun         use of force
ground_offensive.offensive_terrestre noun         ground offensive
troop_withdrawal.retrait_troupes noun         troop withdrawal
military_buildup.renforcement_militaire noun         military buildup ; military build-up
military_drill.exercice_militaire noun         military drill cost=8/0
peacekeeping_operation.operation_maintien noun         peacekeeping operation
peacekeeping_mission.mission_maintien noun         peacekeeping mission
conflict_prevention.prevention_conflits noun         conflict prevention
conflict_resolution.resolution_conflits noun         conflict resolution cost=8/0
crisis_management.gestion_crise noun         crisis management cost=8/0
regime_change.changement_regime noun         regime change
balance_of_power.equilibre_pouvoirs noun         balance of power cost=8/0
power_struggle.lutte_pouvoir noun         power struggle cost=8/0
power_vacuum.vacance_pouvoir noun         power vacuum
power_sharing.partage_pouvoir noun         power sharing ; power-sharing
power_grab.coup_force       noun         power grab
transfer_of_power.passation_pouvoir noun         transfer of power ; handover of power
checks_and_balances.contre_pouvoir noun         checks and balances:plural cost=8/0
veto_power.droit_veto       noun         veto power ; right of veto
decision_making_power.pouvoir_decision noun         decision-making power
decision_making_process.processus_decisionnel noun         decision-making process cost=8/0
bargaining_power.pouvoir_negociation noun         bargaining power
bargaining_chip.monnaie_echange noun         bargaining chip
right_of_scrutiny.droit_regard noun         right of scrutiny
sphere_of_influence.sphere_influence noun         sphere of influence cost=8/0
world_order.ordre_mondial   noun         world order ; global order
global_governance.gouvernance_mondiale noun         global governance
global_level.niveau_mondial noun         global level
territorial_dispute.differend_territorial noun         territorial dispute
border_dispute.differend_frontalier noun         border dispute
border_control.controle_aux noun         border control cost=8/0
border_crossing.poste_frontiere noun         border crossing cost=8/0
external_border.frontiere_exterieure noun         external border
internal_border.frontiere_interieure noun         internal border
two_state_solution.solution_deux noun         two-state solution
diplomatic_ties.relation_diplomatique noun         diplomatic ties:plural
emergency_meeting.reunion_urgence noun         emergency meeting
round_of_talks.cycle_negociations noun         round of talks ; round of negotiations
negotiating_mandate.mandat_negociation noun         negotiating mandate
accession_negotiations.negociation_adhesion noun         accession negotiations:plural ; accession talks:plural ; membership talks:plural
sticking_point.point_achoppement noun         sticking point
right_balance.juste_equilibre noun         right balance
way_out.porte_sortie        noun         way out cost=8/0
room_for_improvement.marge_progression noun         room for improvement
scope_of_action.champ_action noun         scope of action
parliamentary_election.election_legislative noun         parliamentary election cost=8/0 ; legislative election
election_result.resultat_electoral noun         election result
election_victory.victoire_electorale noun         election victory
election_defeat.defaite_electorale noun         election defeat
election_promise.promesse_electorale noun         election promise ; campaign promise ; campaign pledge
election_manifesto.programme_electoral noun         election manifesto
election_day.jour_scrutin   noun         election day
election_year.annee_electorale noun         election year
election_fraud.fraude_electorale noun         election fraud ; vote rigging
election_observation.observation_electorale noun         election observation
ballot_stuffing.bourrage_urnes noun         ballot stuffing
landslide_victory.victoire_ecrasante noun         landslide victory cost=8/0
voting_system.mode_scrutin  noun         voting system cost=8/0
voting_intention.intention_vote noun         voting intention
popular_vote.vote_populaire noun         popular vote cost=8/0
protest_vote.vote_protestation noun         protest vote
vote_of_confidence.vote_confiance noun         vote of confidence cost=8/0 ; confidence vote
no_confidence_motion.motion_censure noun         no-confidence motion cost=8/0 ; no-confidence vote
postal_vote.vote_par        noun         postal vote cost=8/0 ; postal voting
vote_count.depouillement_scrutin noun         vote count cost=8/0
qualified_majority_voting.vote_majorite noun         qualified majority voting
presidential_race.course_presidence noun         presidential race
campaign_finance.financement_campagnes noun         campaign finance
smear_campaign.campagne_diffamation noun         smear campaign cost=8/0
party_line.ligne_parti      noun         party line
party_conference.congres_parti noun         party conference
impeachment_proceedings.procedure_destitution noun         impeachment proceedings:plural
political_will.volonte_politique noun         political will
political_spectrum.echiquier_politique noun         political spectrum cost=8/0
political_landscape.paysage_politique noun         political landscape
political_arena.arene_politique noun         political arena
political_correctness.politiquement_correct noun         political correctness
political_deadlock.impasse_politique noun         political deadlock ; political gridlock
political_unrest.trouble_politique noun         political unrest ; political turmoil
social_unrest.trouble_social noun         social unrest
civil_unrest.trouble_civil  noun         civil unrest
protest_movement.mouvement_protestation noun         protest movement
mass_protest.manifestation_masse noun         mass protest
public_policy.politique_publique noun         public policy
government_policy.politique_gouvernementale noun         government policy
immigration_policy.politique_immigration noun         immigration policy
migration_policy.politique_migratoire noun         migration policy
asylum_policy.politique_asile noun         asylum policy
employment_policy.politique_emploi noun         employment policy
education_policy.politique_educative noun         education policy
housing_policy.politique_logement noun         housing policy
health_policy.politique_sante noun         health policy
defense_policy.politique_defense noun         defense policy ; defence policy
fisheries_policy.politique_peche noun         fisheries policy
policy_change.changement_politique noun         policy change ; policy shift
policy_choice.choix_politique noun         policy choice
policy_response.reponse_politique noun         policy response
policy_area.domaine_politique noun         policy area
public_support.soutien_opinion noun         public support
public_trust.confiance_public noun         public trust ; public confidence
public_good.bien_public     noun         public good
public_debate.debat_public  noun         public debate
public_outcry.tolle_general noun         public outcry
public_sphere.sphere_publique noun         public sphere
public_office.fonction_publique noun         public office
self_interest.interet_personnel_2 noun         self-interest cost=8/0
rule_of_law.etat_droit      noun         rule of law cost=8/0
failed_state.etat_failli    noun         failed state cost=8/0
police_state.etat_policier  noun         police state
state_secret.secret_etat    noun         state secret
defense_secrecy.secret_defense noun         defense secrecy
freedom_of_opinion.liberte_opinion noun         freedom of opinion
religious_freedom.liberte_religieuse noun         religious freedom ; freedom of religion
civil_liberty.liberte_publique noun         civil liberty
children_s_rights.droit_enfant noun         children's rights:plural
women_s_rights.droit_femmes noun         women's rights:plural cost=8/0
workers_rights.droit_travailleurs noun         workers' rights:plural
minority_rights.droit_minorites noun         minority rights:plural
fundamental_right.droit_fondamental noun         fundamental right
human_rights_violation.violation_droits noun         human rights violation ; human rights abuse
right_of_asylum.droit_asile noun         right of asylum ; right to asylum
refugee_crisis.crise_refugies noun         refugee crisis
migration_crisis.crise_migratoire noun         migration crisis ; migrant crisis
migration_flow.flux_migratoire noun         migration flow
illegal_immigration.immigration_clandestine_2 noun         illegal immigration cost=8/0
dual_nationality.double_nationalite noun         dual nationality
visa_waiver.exemption_visa  noun         visa waiver
visa_requirement.obligation_visa noun         visa requirement
asset_freeze.gel_avoirs     noun         asset freeze
ethnic_cleansing.nettoyage_ethnique noun         ethnic cleansing cost=8/0
hate_speech.discours_haine  noun         hate speech cost=8/0
zero_sum_game.jeu_somme     noun         zero-sum game
virtuous_circle.cercle_vertueux noun         virtuous circle
domino_effect.effet_domino  noun         domino effect
unintended_consequence.effet_pervers noun         unintended consequence
wake_up_call.signal_alarme  noun         wake-up call cost=8/0
early_warning.alerte_precoce noun         early warning
sea_change.changement_radical noun         sea change
paradigm_shift.changement_paradigme noun         paradigm shift
major_step.etape_importante noun         major step
first_step.premier_pas      noun         first step
next_step.prochaine_etape   noun         next step
driving_force.force_motrice noun         driving force cost=8/0
leading_role.role_premier   noun         leading role cost=8/0
silver_bullet.solution_miracle noun         silver bullet ; magic bullet
quick_fix.solution_facilite noun         quick fix
conventional_wisdom.idee_recue noun         conventional wisdom cost=8/0 ; received wisdom
fine_words.belle_parole     noun         fine words:plural
empty_promise.promesse_creuse noun         empty promise
uphill_battle.combat_difficile noun         uphill battle ; uphill struggle
level_of_ambition.niveau_ambition noun         level of ambition
sense_of_responsibility.sens_responsabilites noun         sense of responsibility
sense_of_urgency.sentiment_urgence noun         sense of urgency
sense_of_security.sentiment_securite noun         sense of security
state_of_affairs.etat_fait  noun         state of affairs cost=8/0
state_of_play.etat_lieux    noun         state of play
case_in_point.exemple_typique noun         case in point
root_cause.cause_profonde   noun         root cause cost=8/0
worst_case_scenario.scenario_pire noun         worst-case scenario cost=8/0
tip_of_the_iceberg.partie_emergee noun         tip of the iceberg cost=8/0
other_side_of_the_coin.revers_medaille noun         other side of the coin
heart_of_the_matter.coeur_probleme noun         heart of the matter ; crux of the matter
slippery_slope.pente_glissante noun         slippery slope
drop_in_the_ocean.goutte_eau noun         drop in the ocean
breeding_ground.terreau_fertile noun         breeding ground cost=8/0
red_line.ligne_rouge        noun         red line
dividing_line.ligne_demarcation noun         dividing line cost=8/0
fault_line.ligne_fracture   noun         fault line cost=8/0
rest_of_the_world.reste_monde noun         rest of the world
real_world.monde_reel       noun         real world
outside_world.monde_exterieur noun         outside world
today_s_world.monde_aujourd noun         today's world
ill_will.mauvaise_volonte   noun         ill will
harsh_reality.dure_realite  noun         harsh reality
reality_on_the_ground.realite_terrain noun         reality on the ground
situation_on_the_ground.situation_sur noun         situation on the ground
follow_up_measure.mesure_suivi noun         follow-up measure
accompanying_measure.mesure_accompagnement noun         accompanying measure
concrete_step.mesure_concrete noun         concrete step ; concrete measure
confidence_building_measure.mesure_confiance noun         confidence-building measure
retaliatory_measure.mesure_retorsion noun         retaliatory measure
impact_assessment.etude_impact noun         impact assessment cost=8/0
progress_report.rapport_etape noun         progress report
work_program.programme_travail noun         work program ; work programme
top_priority.priorite_absolue noun         top priority cost=8/0
key_issue.question_cle      noun         key issue
sensitive_issue.question_sensible noun         sensitive issue
thorny_issue.question_epineuse noun         thorny issue
social_issue.question_sociale noun         social issue
environmental_issue.question_environnementale noun         environmental issue
security_issue.question_securite noun         security issue
matter_of_time.question_temps noun         matter of time
matter_of_principle.question_principe noun         matter of principle
matter_of_concern.sujet_preoccupation noun         matter of concern ; source of concern
broad_support.large_soutien noun         broad support
broad_consensus.large_consensus noun         broad consensus
large_majority.large_majorite noun         large majority
full_support.plein_soutien  noun         full support
wide_range.large_eventail   noun         wide range ; broad range
growing_number.nombre_croissant noun         growing number ; increasing number
ruling_party.parti_pouvoir  noun         ruling party cost=8/0 ; governing party
ruling_coalition.coalition_pouvoir noun         ruling coalition ; governing coalition
caretaker_government.gouvernement_interimaire_2 noun         caretaker government cost=8/0
transitional_government.gouvernement_transition noun         transitional government
national_unity_government.gouvernement_union noun         national unity government
ruling_elite.elite_dirigeante noun         ruling elite
local_authority.collectivite_locale noun         local authority cost=8/0
supervisory_authority.autorite_surveillance noun         supervisory authority
decision_making_body.instance_decision noun         decision-making body
international_body.instance_internationale noun         international body
electoral_commission.commission_electorale_2 noun         electoral commission cost=8/0 ; election commission
advocacy_group.association_defense noun         advocacy group cost=8/0
human_rights_group.organisation_defense noun         human rights group ; human rights organization
rebel_group.groupe_rebelle  noun         rebel group
terrorist_group.groupe_terroriste noun         terrorist group ; terror group
government_forces.force_gouvernementale noun         government forces:plural cost=8/0
ground_troops.troupe_sol    noun         ground troops:plural
riot_police.police_antiemeute noun         riot police:plural cost=8/0
state_media.media_etat      noun         state media cost=8/0
mainstream_media.media_traditionnel noun         mainstream media cost=8/0
great_power.grande_puissance_2 noun         great power cost=8/0 ; major power
rising_power.puissance_emergente noun         rising power ; emerging power
parties_concerned.partie_concernee noun         parties concerned:plural
warring_parties.partie_belligerante noun         warring parties:plural
ordinary_people.gens_ordinaires noun         ordinary people:plural
future_generation.generation_future noun         future generation
inner_circle.garde_rapprochee noun         inner circle cost=8/0
policymaker.decideur_politique noun         policymaker cost=8/0 ; policy-maker
opposition_leader.chef_opposition noun         opposition leader cost=8/0
government_official.responsable_gouvernemental_2 noun         government official cost=8/0
elected_official.representant_elu noun         elected official cost=8/0
high_representative.haut_representant noun         high representative
special_envoy.envoye_special noun         special envoy cost=8/0
chief_negotiator.negociateur_chef noun         chief negotiator
incumbent_president.president_sortant noun         incumbent president
acting_president.president_par noun         acting president ; interim president
presidential_candidate.candidat_presidence_2 noun         presidential candidate cost=8/0
campaign_manager.directeur_campagne noun         campaign manager
ordinary_citizen.simple_citoyen noun         ordinary citizen
human_rights_activist.militant_droits noun         human rights activist cost=8/0 ; human rights defender
undocumented_migrant.sans_papiers noun         undocumented migrant ; undocumented immigrant
unaccompanied_minor.mineur_non noun         unaccompanied minor
third_country_national.ressortissant_pays noun         third-country national
foreign_national.ressortissant_etranger noun         foreign national
previous_speaker.orateur_precedent noun         previous speaker
broad_outline.grande_ligne  noun         broad outline
day_of_action.journee_mobilisation noun         day of action
show_of_force.passage_force noun         show of force cost=8/0
discontent.grogne           noun         discontent:mass cost=8/0
murder.homicide_volontaire  noun         murder cost=8/0
banking_stock.valeur_bancaire noun         banking stock
tech_stock.valeur_technologique noun         tech stock ; technology stock
early_trading.debut_seance  noun         early trading:mass
pump_price.prix_pompe       noun         pump price
provisional_toll.bilan_provisoire noun         provisional toll
death_toll.bilan_humain     noun         death toll cost=8/0
legal_age.age_legal         noun         legal age
coincidence.hasard          noun         coincidence cost=8/0
admission_of_weakness.aveu_faiblesse noun         admission of weakness
admission_of_failure.aveu_echec noun         admission of failure
flat_refusal.fin_non        noun         flat refusal
warning_shot.coup_semonce   noun         warning shot
low_blow.coup_bas           noun         low blow
publicity_stunt.coup_mediatique noun         publicity stunt cost=8/0
police_sweep.coup_filet     noun         police sweep
gamble.coup_poker           noun         gamble cost=8/0
crackdown.tour_vis          noun         crackdown cost=8/0
setting_aside.mise_ecart    noun         setting aside
implementation.mise_application noun         implementation cost=8/0
overhaul.remise_plat        noun         overhaul cost=8/0
consideration.prise_compte  noun         consideration cost=8/0
decision_making.prise_decisions noun         decision-making:mass cost=8/0
speech.prise_parole         noun         speech cost=8/0
risk_taking.prise_risque_2  noun         risk-taking:mass cost=8/0
profit_taking.prise_benefices noun         profit-taking:mass
inauguration.prise_fonction_2 noun         inauguration cost=8/0
way_out_of_the_crisis.sortie_crise noun         way out of the crisis
return_to_normal.retour_normale noun         return to normal
headlong_rush.fuite_avant   noun         headlong rush
isolationism.repli_sur      noun         isolationism
stalling_tactic.manoeuvre_dilatoire noun         stalling tactic
doublespeak.langue_bois     noun         doublespeak:mass
talking_point.element_langage noun         talking point
political_posturing.effet_annonce noun         political posturing:mass
windfall_effect.effet_aubaine noun         windfall effect
leverage_effect.effet_levier noun         leverage effect
snowball_effect.effet_boule noun         snowball effect
hobbyhorse.cheval_bataille  noun         hobbyhorse cost=8/0 ; pet cause
trump_card.carte_maitresse  noun         trump card cost=8/0
linchpin.cle_voute          noun         linchpin
groundswell.lame_fond       noun         groundswell
underlying_trend.tendance_fond noun         underlying trend
cold_shower.douche_froide   noun         cold shower
breath_of_fresh_air.bouffee_oxygene noun         breath of fresh air
honeymoon_period.etat_grace noun         honeymoon period
obstacle_course.parcours_combattant noun         obstacle course
war_chest.tresor_guerre     noun         war chest
golden_parachute.parachute_dore noun         golden parachute
lame_duck.canard_boiteux    noun         lame duck
silence.silence_radio       noun         silence cost=8/0
generalized_frustration.ras_bol noun         generalized frustration ; widespread frustration
social_cohesion.vivre_ensemble noun         social cohesion
civic_engagement.engagement_citoyen noun         civic engagement
poor.plus_demuni            noun         poor:plural cost=8/0
person_concerned.principal_interesse noun         person concerned cost=8/0
tenant_of_the_elysee.locataire_elysee noun         tenant of the Élysée
strongman.homme_fort        noun         strongman
heavyweight.poids_lourd     noun         heavyweight cost=8/0
right_hand_man.bras_droit   noun         right-hand man
leading_figure.figure_proue noun         leading figure
local_elected_official.elu_local noun         local elected official
man_in_the_street.homme_rue noun         man in the street
low_income_household.menage_modeste noun         low-income household
working_classes.classe_populaire noun         working classes:plural
working_class_neighborhood.quartier_populaire noun         working-class neighborhood
police.service_police       noun         police:plural cost=8/0
presidential_majority.majorite_presidentielle noun         presidential majority
trade_union_federation.centrale_syndicale noun         trade union federation
employers_organization.organisation_patronale noun         employers' organization
second_term.second_mandat   noun         second term cost=-1.5/0
third_term.troisieme_mandat noun         third term
fourth_term.quatrieme_mandat noun         fourth term
first_term.premier_mandat   noun         first term
new_term.nouveau_mandat     noun         new term
first_quarter.premier_trimestre noun         first quarter cost=-1.5/0
second_quarter.deuxieme_trimestre noun         second quarter cost=-1.5/0
third_quarter.troisieme_trimestre noun         third quarter cost=-1.5/0
fourth_quarter.quatrieme_trimestre noun         fourth quarter cost=-1.5/0
previous_quarter.trimestre_precedent noun         previous quarter
major_blow.coup_dur         noun         major blow ; serious blow ; severe blow
strike.mouvement_greve      noun         strike cost=8/0
security_operation.dispositif_securite noun         security operation
police_presence.dispositif_policier noun         police presence
line_of_inquiry.piste_enquete noun         line of inquiry
net_loss.perte_nette        noun         net loss
net_income.resultat_net_2   noun         net income cost=8/0
budget.enveloppe_budgetaire noun         budget cost=8/0
renovation_work.travail_renovation noun         renovation work:mass
road_work.travail_routier   noun         road work:mass ; roadworks:plural
high_abstention_rate.forte_abstention noun         high abstention rate
brace.double                noun         brace cost=8/0
world_cup.mondial           name         World Cup:the cost=8/0
les_bleus.bleus             name         Les Bleus
clean_water.eau_potable     noun         clean water:mass cost=-1.5/0
basic_health_care.soin_sante noun         basic health care:mass ; basic healthcare:mass
state_asset.actif_etat      noun         state asset
supply_disruption.perturbation_approvisionnement noun         supply disruption
dream_come_true.reve_devenu noun         dream come true
last_eight.quart_finale     noun         last eight
last_four.demi_finale       noun         last four
return_to_balance.retour_equilibre noun         return to balance
deprived_neighborhood.quartier_sensible noun         deprived neighborhood
criminal_investigation_department.police_judiciaire noun         criminal investigation department
pay_rise.revalorisation_salariale noun         pay rise cost=8/0
house_of_congress.chambre_congres noun         house of Congress cost=-1.5/0
house_of_parliament.chambre_parlement noun         house of parliament
business_group.groupe_entreprises noun         business group cost=-1.5/0
march.cortege               noun         march cost=8/0
wrongdoing.malversation     noun         wrongdoing:mass
richest.plus_riches         noun         richest:plural
poorest.plus_pauvres        noun         poorest:plural
most_vulnerable.plus_vulnerables noun         most vulnerable:plural
wealthiest.plus_aises       noun         wealthiest:plural
youngest.plus_jeunes        noun         youngest:plural
weakest.plus_faibles        noun         weakest:plural
most_disadvantaged.plus_defavorises noun         most disadvantaged:plural
walkout.debrayage           noun         walkout cost=-1.5/0
course_of_action.conduite_tenir noun         course of action cost=8/0
start_of_the_school_year.rentree_scolaire noun         start of the school year
counselling_unit.cellule_psychologique noun         counselling unit
committal_order.mandat_depot noun         committal order
best_actress.meilleure_actrice noun         best actress
best_actor.meilleur_acteur  noun         best actor
best_picture.meilleur_film  noun         best picture ; best film
best_director.meilleur_realisateur noun         best director
economic_outlook.perspective_economique_2 noun         economic outlook cost=-1.5/0
outlook.perspective         noun         outlook
environmental_group.association_ecologiste noun         environmental group cost=-1.5/0
protest.contestation_2      noun         protest:mass cost=8/0
assize_court.assises        noun         assize court cost=8/0
drive.campagne              noun         drive (theme:to+inf|for?)
push.effort                 noun         push (theme:to+inf|for?)
backlash.levee_boucliers    noun         backlash (theme:against?)
