# Politics.
draft_directive.projet_directive noun         projet de directive:masc
draft_regulation.projet_reglement noun         projet de règlement:masc
draft_treaty.projet_traite  noun         projet de traité:masc
draft_constitution.projet_constitution noun         projet de constitution:masc
draft_report.projet_rapport noun         projet de rapport:masc
draft_agreement.projet_accord noun         projet d'accord:masc
proposal_for_a_directive.proposition_directive noun         proposition de directive:fem
proposal_for_a_regulation.proposition_reglement noun         proposition de règlement:fem
joint_resolution.resolution_commune noun         résolution* commune*:fem
joint_statement.declaration_commune noun         déclaration* commune*:fem cost=8/0 ; communiqué* commun*:masc
finance_bill.projet_loi     noun         projet de loi de finances:masc
regulatory_framework.cadre_reglementaire noun         cadre* réglementaire*:masc
legal_vacuum.vide_juridique noun         vide* juridique*:masc cost=8/0
peace_deal.accord_paix      noun         accord de paix:masc cost=8/0
peace_plan.plan_paix        noun         plan de paix:masc
nuclear_deal.accord_nucleaire_2 noun         accord* nucléaire*:masc cost=8/0 ; accord sur le nucléaire:masc
nuclear_program.programme_nucleaire noun         programme* nucléaire*:masc
nuclear_deterrent.dissuasion_nucleaire noun         dissuasion* nucléaire*:fem
uranium_enrichment.enrichissement_uranium noun         enrichissement de l'uranium:masc
arms_control.controle_armements noun         contrôle des armements:masc ; maîtrise des armements:fem
arms_sale.vente_armes       noun         vente d'armes:fem
arms_trade.commerce_armes   noun         commerce des armes:masc
missile_defense.defense_antimissile noun         défense* antimissile*:fem
air_defense.defense_aerienne noun         défense* aérienne*:fem ; défense* antiaérienne*:fem
war_effort.effort_guerre    noun         effort de guerre:masc
proxy_war.guerre_par        noun         guerre par procuration:fem
war_of_attrition.guerre_usure noun         guerre d'usure:fem
war_of_words.guerre_mots    noun         guerre des mots:fem
war_on_terror.guerre_contre noun         guerre contre le terrorisme:fem cost=8/0 ; guerre contre la terreur:fem
use_of_force.recours_force  noun         recours à la force:masc ; usage de la force:masc
ground_offensive.offensive_terrestre noun         offensive* terrestre*:fem
troop_withdrawal.retrait_troupes noun         retrait des troupes:masc
military_buildup.renforcement_militaire noun         renforcement* militaire*:masc
military_drill.exercice_militaire noun         exercice* militaire*:masc cost=8/0 ; manœuvre* militaire*:fem
peacekeeping_operation.operation_maintien noun         opération de maintien de la paix:fem
peacekeeping_mission.mission_maintien noun         mission de maintien de la paix:fem
conflict_prevention.prevention_conflits noun         prévention des conflits:fem
conflict_resolution.resolution_conflits noun         résolution des conflits:fem ; règlement des conflits:masc
crisis_management.gestion_crise noun         gestion de crise:fem cost=8/0 ; gestion des crises:fem
regime_change.changement_regime noun         changement de régime:masc
balance_of_power.equilibre_pouvoirs noun         équilibre des pouvoirs:masc cost=8/0 ; équilibre des forces:masc
power_struggle.lutte_pouvoir noun         lutte de pouvoir:fem cost=8/0 ; lutte pour le pouvoir:fem
power_vacuum.vacance_pouvoir noun         vacance du pouvoir:fem ; vide* politique*:masc
power_sharing.partage_pouvoir noun         partage du pouvoir:masc
power_grab.coup_force       noun         coup de force:masc
transfer_of_power.passation_pouvoir noun         passation de pouvoir:fem ; passation de pouvoirs:fem
checks_and_balances.contre_pouvoir noun         contre-pouvoir:masc:plural cost=8/0 ; frein et contrepoids:masc:plural
veto_power.droit_veto       noun         droit de veto:masc
decision_making_power.pouvoir_decision noun         pouvoir de décision:masc ; pouvoir* décisionnel*:masc
decision_making_process.processus_decisionnel noun         processus* décisionnel*:masc cost=8/0 ; processus de prise de décision:masc
bargaining_power.pouvoir_negociation noun         pouvoir de négociation:masc
bargaining_chip.monnaie_echange noun         monnaie d'échange:fem
right_of_scrutiny.droit_regard noun         droit de regard:masc
sphere_of_influence.sphere_influence noun         sphère d'influence:fem cost=8/0 ; zone d'influence:fem
world_order.ordre_mondial   noun         ordre* mondial*:masc
global_governance.gouvernance_mondiale noun         gouvernance* mondiale*:fem
global_level.niveau_mondial noun         niveau* mondial*:masc
territorial_dispute.differend_territorial noun         différend* territorial*:masc ; conflit* territorial*:masc
border_dispute.differend_frontalier noun         différend* frontalier*:masc ; conflit* frontalier*:masc
border_control.controle_aux noun         contrôle aux frontières:masc cost=8/0 ; contrôle des frontières:masc
border_crossing.poste_frontiere noun         poste-frontière:masc cost=8/0 ; point de passage:masc
external_border.frontiere_exterieure noun         frontière* extérieure*:fem
internal_border.frontiere_interieure noun         frontière* intérieure*:fem
two_state_solution.solution_deux noun         solution à deux États:fem
diplomatic_ties.relation_diplomatique noun         relation* diplomatique*:fem:plural
emergency_meeting.reunion_urgence noun         réunion d'urgence:fem ; réunion de crise:fem
round_of_talks.cycle_negociations noun         cycle de négociations:masc ; série de pourparlers:fem
negotiating_mandate.mandat_negociation noun         mandat de négociation:masc
accession_negotiations.negociation_adhesion noun         négociation d'adhésion:fem:plural
sticking_point.point_achoppement noun         point d'achoppement:masc
right_balance.juste_equilibre noun         juste* équilibre*:masc
way_out.porte_sortie        noun         porte de sortie:fem
room_for_improvement.marge_progression noun         marge de progression:fem
scope_of_action.champ_action noun         champ d'action:masc
parliamentary_election.election_legislative noun         élection* législative*:fem cost=8/0
election_result.resultat_electoral noun         résultat* électoral*:masc ; résultat des élections:masc
election_victory.victoire_electorale noun         victoire* électorale*:fem
election_defeat.defaite_electorale noun         défaite* électorale*:fem
election_promise.promesse_electorale noun         promesse* électorale*:fem ; promesse de campagne:fem
election_manifesto.programme_electoral noun         programme* électoral*:masc cost=8/0
election_day.jour_scrutin   noun         jour du scrutin:masc ; jour de l'élection:masc
election_year.annee_electorale noun         année* électorale*:fem
election_fraud.fraude_electorale noun         fraude* électorale*:fem cost=8/0
election_observation.observation_electorale noun         observation* électorale*:fem
ballot_stuffing.bourrage_urnes noun         bourrage des urnes:masc ; bourrage d'urnes:masc
landslide_victory.victoire_ecrasante noun         victoire* écrasante*:fem cost=8/0 ; raz-de-marée* électoral*:masc
voting_system.mode_scrutin  noun         mode de scrutin:masc cost=8/0 ; système de vote:masc
voting_intention.intention_vote noun         intention de vote:fem
popular_vote.vote_populaire noun         vote* populaire*:masc
protest_vote.vote_protestation noun         vote de protestation:masc ; vote sanction:masc
vote_of_confidence.vote_confiance noun         vote de confiance:masc cost=8/0
no_confidence_motion.motion_censure noun         motion de censure:fem cost=8/0 ; vote de défiance:masc
postal_vote.vote_par        noun         vote par correspondance:masc cost=8/0
vote_count.depouillement_scrutin noun         dépouillement du scrutin:masc
qualified_majority_voting.vote_majorite noun         vote à la majorité qualifiée:masc
presidential_race.course_presidence noun         course à la présidence:fem
campaign_finance.financement_campagnes noun         financement des campagnes électorales:masc
smear_campaign.campagne_diffamation noun         campagne de diffamation:fem
party_line.ligne_parti      noun         ligne du parti:fem
party_conference.congres_parti noun         congrès du parti:masc
impeachment_proceedings.procedure_destitution noun         procédure de destitution:fem
political_will.volonte_politique noun         volonté* politique*:fem
political_spectrum.echiquier_politique noun         échiquier* politique*:masc cost=8/0 ; spectre* politique*:masc
political_landscape.paysage_politique noun         paysage* politique*:masc
political_arena.arene_politique noun         arène* politique*:fem
political_correctness.politiquement_correct noun         politiquement* correct*:masc
political_deadlock.impasse_politique noun         impasse* politique*:fem ; blocage* politique*:masc
political_unrest.trouble_politique noun         trouble* politique*:masc:plural
social_unrest.trouble_social noun         trouble* social*:masc:plural ; agitation* sociale*:fem
civil_unrest.trouble_civil  noun         trouble* civil*:masc:plural
protest_movement.mouvement_protestation noun         mouvement de protestation:masc ; mouvement de contestation:masc
mass_protest.manifestation_masse noun         manifestation de masse:fem
public_policy.politique_publique noun         politique* publique*:fem
government_policy.politique_gouvernementale noun         politique* gouvernementale*:fem
immigration_policy.politique_immigration noun         politique d'immigration:fem
migration_policy.politique_migratoire noun         politique* migratoire*:fem
asylum_policy.politique_asile noun         politique d'asile:fem
employment_policy.politique_emploi noun         politique de l'emploi:fem
education_policy.politique_educative noun         politique* éducative*:fem
housing_policy.politique_logement noun         politique du logement:fem
health_policy.politique_sante noun         politique de santé:fem
defense_policy.politique_defense noun         politique de défense:fem
fisheries_policy.politique_peche noun         politique de la pêche:fem
policy_change.changement_politique noun         changement de politique:masc
policy_choice.choix_politique noun         choix* politique*:masc
policy_response.reponse_politique noun         réponse* politique*:fem
policy_area.domaine_politique noun         domaine* politique*:masc
public_support.soutien_opinion noun         soutien de l'opinion:masc ; soutien* populaire*:masc
public_trust.confiance_public noun         confiance du public:fem
public_good.bien_public     noun         bien* public*:masc
public_debate.debat_public  noun         débat* public*:masc
public_outcry.tolle_general noun         tollé* général*:masc
public_sphere.sphere_publique noun         sphère* publique*:fem
public_office.fonction_publique noun         fonction* publique*:fem cost=8/0 ; charge* publique*:fem
self_interest.interet_personnel_2 noun         intérêt* personnel*:masc cost=8/0 ; intérêt* propre*:masc
rule_of_law.etat_droit      noun         État de droit:masc cost=8/0 ; primauté du droit:fem
failed_state.etat_failli    noun         État* failli*:masc
police_state.etat_policier  noun         État* policier*:masc
state_secret.secret_etat    noun         secret d'État:masc
defense_secrecy.secret_defense noun         secret défense:masc ; secret-défense:masc
freedom_of_opinion.liberte_opinion noun         liberté d'opinion:fem
religious_freedom.liberte_religieuse noun         liberté* religieuse*:fem ; liberté de religion:fem
civil_liberty.liberte_publique noun         liberté* publique*:fem cost=8/0
children_s_rights.droit_enfant noun         droit de l'enfant:masc:plural ; droit des enfants:masc:plural
women_s_rights.droit_femmes noun         droit des femmes:masc:plural
workers_rights.droit_travailleurs noun         droit des travailleurs:masc:plural
minority_rights.droit_minorites noun         droit des minorités:masc:plural
fundamental_right.droit_fondamental noun         droit* fondamental*:masc
human_rights_violation.violation_droits noun         violation des droits de l'homme:fem ; violation des droits humains:fem ; atteinte aux droits de l'homme:fem
right_of_asylum.droit_asile noun         droit d'asile:masc
refugee_crisis.crise_refugies noun         crise des réfugiés:fem
migration_crisis.crise_migratoire noun         crise* migratoire*:fem
migration_flow.flux_migratoire noun         flux* migratoire*:masc
illegal_immigration.immigration_clandestine_2 noun         immigration* clandestine*:fem cost=8/0 ; immigration* illégale*:fem
dual_nationality.double_nationalite noun         double* nationalité*:fem cost=8/0
visa_waiver.exemption_visa  noun         exemption de visa:fem
visa_requirement.obligation_visa noun         obligation de visa:fem
asset_freeze.gel_avoirs     noun         gel des avoirs:masc
ethnic_cleansing.nettoyage_ethnique noun         nettoyage* ethnique*:masc cost=8/0 ; épuration* ethnique*:fem
hate_speech.discours_haine  noun         discours de haine:masc cost=8/0 ; propos* haineux*:masc:plural
zero_sum_game.jeu_somme     noun         jeu à somme nulle:masc
virtuous_circle.cercle_vertueux noun         cercle* vertueux*:masc
domino_effect.effet_domino  noun         effet domino:masc
unintended_consequence.effet_pervers noun         effet* pervers*:masc ; conséquence* involontaire*:fem
wake_up_call.signal_alarme  noun         signal d'alarme:masc cost=8/0 ; coup de semonce:masc
early_warning.alerte_precoce noun         alerte* précoce*:fem ; alerte* rapide*:fem
sea_change.changement_radical noun         changement* radical*:masc
paradigm_shift.changement_paradigme noun         changement de paradigme:masc
major_step.etape_importante noun         étape* importante*:fem cost=8/0 ; étape* majeure*:fem
first_step.premier_pas      noun         premier* pas*:masc
next_step.prochaine_etape   noun         prochaine* étape*:fem
driving_force.force_motrice noun         force motrice:fem cost=8/0 ; élément* moteur*:masc
leading_role.role_premier   noun         rôle de premier plan:masc cost=8/0 ; rôle* moteur*:masc ; rôle de chef de file:masc
silver_bullet.solution_miracle noun         solution miracle:fem ; remède miracle:masc
quick_fix.solution_facilite noun         solution de facilité:fem cost=8/0
conventional_wisdom.idee_recue noun         idée reçue:fem:plural cost=8/0
fine_words.belle_parole     noun         belle* parole*:fem:plural
empty_promise.promesse_creuse noun         promesse* creuse*:fem ; promesse en l'air:fem
uphill_battle.combat_difficile noun         combat* difficile*:masc
level_of_ambition.niveau_ambition noun         niveau d'ambition:masc
sense_of_responsibility.sens_responsabilites noun         sens des responsabilités:masc
sense_of_urgency.sentiment_urgence noun         sentiment d'urgence:masc
sense_of_security.sentiment_securite noun         sentiment de sécurité:masc
state_of_affairs.etat_fait  noun         état de fait:masc cost=8/0 ; état de choses:masc
state_of_play.etat_lieux    noun         état des lieux:masc ; état d'avancement:masc
case_in_point.exemple_typique noun         exemple* typique*:masc ; cas d'école:masc
root_cause.cause_profonde   noun         cause* profonde*:fem cost=8/0 ; cause* première*:fem
worst_case_scenario.scenario_pire noun         scénario du pire:masc ; scénario catastrophe:masc
tip_of_the_iceberg.partie_emergee noun         partie* émergée* de l'iceberg:fem cost=8/0 ; partie* visible* de l'iceberg:fem
other_side_of_the_coin.revers_medaille noun         revers de la médaille:masc cost=8/0
heart_of_the_matter.coeur_probleme noun         cœur du problème:masc ; fond du problème:masc ; nœud du problème:masc
slippery_slope.pente_glissante noun         pente* glissante*:fem
drop_in_the_ocean.goutte_eau noun         goutte d'eau dans l'océan:fem
breeding_ground.terreau_fertile noun         terreau* fertile*:masc ; terrain* fertile*:masc
red_line.ligne_rouge        noun         ligne* rouge*:fem
dividing_line.ligne_demarcation noun         ligne de démarcation:fem cost=8/0 ; ligne de partage:fem
fault_line.ligne_fracture   noun         ligne de fracture:fem
rest_of_the_world.reste_monde noun         reste du monde:masc
real_world.monde_reel       noun         monde* réel*:masc
outside_world.monde_exterieur noun         monde* extérieur*:masc
today_s_world.monde_aujourd noun         monde d'aujourd'hui:masc ; monde* actuel*:masc
ill_will.mauvaise_volonte   noun         mauvaise* volonté*:fem
harsh_reality.dure_realite  noun         dure* réalité*:fem
reality_on_the_ground.realite_terrain noun         réalité du terrain:fem
situation_on_the_ground.situation_sur noun         situation sur le terrain:fem
follow_up_measure.mesure_suivi noun         mesure de suivi:fem
accompanying_measure.mesure_accompagnement noun         mesure d'accompagnement:fem
concrete_step.mesure_concrete noun         mesure concrète:fem
confidence_building_measure.mesure_confiance noun         mesure de confiance:fem
retaliatory_measure.mesure_retorsion noun         mesure de rétorsion:fem ; mesure de représailles:fem
impact_assessment.etude_impact noun         étude d'impact:fem cost=8/0 ; évaluation d'impact:fem
progress_report.rapport_etape noun         rapport d'étape:masc ; rapport d'avancement:masc
work_program.programme_travail noun         programme de travail:masc
top_priority.priorite_absolue noun         priorité* absolue*:fem cost=8/0 ; première* priorité*:fem
key_issue.question_cle      noun         question* clé*:fem ; question* essentielle*:fem ; enjeu* majeur*:masc
sensitive_issue.question_sensible noun         question* sensible*:fem ; sujet* sensible*:masc
thorny_issue.question_epineuse noun         question* épineuse*:fem ; sujet* épineux*:masc
social_issue.question_sociale noun         question* sociale*:fem ; question de société:fem
environmental_issue.question_environnementale noun         question* environnementale*:fem
security_issue.question_securite noun         question de sécurité:fem cost=8/0
matter_of_time.question_temps noun         question de temps:fem
matter_of_principle.question_principe noun         question de principe:fem
matter_of_concern.sujet_preoccupation noun         sujet de préoccupation:masc ; source d'inquiétude:fem ; motif d'inquiétude:masc
broad_support.large_soutien noun         large* soutien*:masc
broad_consensus.large_consensus noun         large* consensus*:masc
large_majority.large_majorite noun         large* majorité*:fem
full_support.plein_soutien  noun         plein* soutien*:masc ; soutien* total*:masc
wide_range.large_eventail   noun         large* éventail*:masc ; large* gamme*:fem
growing_number.nombre_croissant noun         nombre* croissant*:masc
ruling_party.parti_pouvoir  noun         parti au pouvoir:masc cost=8/0
ruling_coalition.coalition_pouvoir noun         coalition au pouvoir:fem ; coalition* gouvernementale*:fem
caretaker_government.gouvernement_interimaire_2 noun         gouvernement* intérimaire*:masc cost=8/0 ; gouvernement par intérim:masc
transitional_government.gouvernement_transition noun         gouvernement de transition:masc
national_unity_government.gouvernement_union noun         gouvernement d'union nationale:masc cost=8/0
ruling_elite.elite_dirigeante noun         élite* dirigeante*:fem
local_authority.collectivite_locale noun         collectivité* locale*:fem cost=8/0 ; collectivité* territoriale*:fem
supervisory_authority.autorite_surveillance noun         autorité de surveillance:fem ; autorité de contrôle:fem
decision_making_body.instance_decision noun         instance de décision:fem ; organe de décision:masc ; instance* décisionnelle*:fem
international_body.instance_internationale noun         instance* internationale*:fem ; organisme* international*:masc
electoral_commission.commission_electorale_2 noun         commission* électorale*:fem cost=8/0
advocacy_group.association_defense noun         association de défense:fem
human_rights_group.organisation_defense noun         organisation de défense des droits de l'homme:fem
rebel_group.groupe_rebelle  noun         groupe* rebelle*:masc
terrorist_group.groupe_terroriste noun         groupe* terroriste*:masc
government_forces.force_gouvernementale noun         force* gouvernementale*:fem:plural
ground_troops.troupe_sol    noun         troupe au sol:fem:plural ; troupe* terrestre*:fem:plural
riot_police.police_antiemeute noun         police* antiémeute*:fem cost=8/0 ; police anti-émeute:fem
state_media.media_etat      noun         média d'État:masc:plural
mainstream_media.media_traditionnel noun         média* traditionnel*:masc:plural cost=8/0 ; grand* média*:masc:plural
great_power.grande_puissance_2 noun         grande* puissance*:fem cost=8/0
rising_power.puissance_emergente noun         puissance* émergente*:fem ; puissance* montante*:fem
parties_concerned.partie_concernee noun         partie* concernée*:fem:plural
warring_parties.partie_belligerante noun         partie* belligérante*:fem:plural
ordinary_people.gens_ordinaires noun         gens* ordinaires*:masc:plural
future_generation.generation_future noun         génération* future*:fem ; génération à venir:fem
inner_circle.garde_rapprochee noun         garde* rapprochée*:fem ; premier* cercle*:masc
policymaker.decideur_politique noun         décideur* politique*:either cost=8/0
opposition_leader.chef_opposition noun         chef de l'opposition:either cost=8/0 ; leader de l'opposition:either
government_official.responsable_gouvernemental_2 noun         responsable* gouvernemental*:either cost=8/0 ; représentant du gouvernement:either
elected_official.representant_elu noun         représentant élu:either
high_representative.haut_representant noun         haut* représentant*:either
special_envoy.envoye_special noun         envoyé* spécial*:either cost=8/0 ; émissaire* spécial*:either
chief_negotiator.negociateur_chef noun         négociateur en chef:either
incumbent_president.president_sortant noun         président* sortant*:either
acting_president.president_par noun         président par intérim:either
presidential_candidate.candidat_presidence_2 noun         candidat à la présidence:either cost=8/0 ; candidat à la présidentielle:either ; candidat à l'élection présidentielle:either
campaign_manager.directeur_campagne noun         directeur de campagne:either
ordinary_citizen.simple_citoyen noun         simple* citoyen*:either ; citoyen* ordinaire*:either ; citoyen* lambda*:either
human_rights_activist.militant_droits noun         militant des droits de l'homme:either cost=8/0
undocumented_migrant.sans_papiers noun         sans-papiers:masc cost=8/0
unaccompanied_minor.mineur_non noun         mineur non accompagné:either ; mineur* isolé*:either
third_country_national.ressortissant_pays noun         ressortissant de pays tiers:either
foreign_national.ressortissant_etranger noun         ressortissant* étranger*:either
previous_speaker.orateur_precedent noun         orateur* précédent*:either
broad_outline.grande_ligne  noun         grande* ligne*:fem:plural cost=-1.5/0
day_of_action.journee_mobilisation noun         journée de mobilisation:fem ; journée d'action:fem
show_of_force.passage_force noun         passage en force:masc
discontent.grogne           noun         grogne:fem:mass
murder.homicide_volontaire  noun         homicide* volontaire*:masc
banking_stock.valeur_bancaire noun         valeur* bancaire*:fem
tech_stock.valeur_technologique noun         valeur* technologique*:fem
early_trading.debut_seance  noun         début de séance:masc:mass
pump_price.prix_pompe       noun         prix à la pompe:masc
provisional_toll.bilan_provisoire noun         bilan* provisoire*:masc
death_toll.bilan_humain     noun         bilan* humain*:masc
legal_age.age_legal         noun         âge* légal*:masc
coincidence.hasard          noun         hasard:masc
admission_of_weakness.aveu_faiblesse noun         aveu de faiblesse:masc
admission_of_failure.aveu_echec noun         aveu d'échec:masc ; constat d'échec:masc
flat_refusal.fin_non        noun         fin de non-recevoir:fem
warning_shot.coup_semonce   noun         coup de semonce:masc cost=8/0
low_blow.coup_bas           noun         coup* bas*:masc
publicity_stunt.coup_mediatique noun         coup* médiatique*:masc ; coup de communication:masc
police_sweep.coup_filet     noun         coup de filet:masc cost=8/0
gamble.coup_poker           noun         coup de poker:masc
crackdown.tour_vis          noun         tour de vis:masc
setting_aside.mise_ecart    noun         mise à l'écart:fem cost=8/0
implementation.mise_application noun         mise en application:fem ; mise en pratique:fem
overhaul.remise_plat        noun         remise à plat:fem
consideration.prise_compte  noun         prise en compte:fem cost=8/0 ; prise en considération:fem
decision_making.prise_decisions noun         prise de décisions:fem:mass
speech.prise_parole         noun         prise de parole:fem
risk_taking.prise_risque_2  noun         prise de risque:fem:mass cost=8/0 ; prise de risques:fem:mass
profit_taking.prise_benefices noun         prise de bénéfices:fem:mass
inauguration.prise_fonction_2 noun         prise de fonction:fem cost=8/0 ; prise de fonctions:fem
way_out_of_the_crisis.sortie_crise noun         sortie de crise:fem
return_to_normal.retour_normale noun         retour à la normale:masc
headlong_rush.fuite_avant   noun         fuite en avant:fem
isolationism.repli_sur      noun         repli sur soi:masc
stalling_tactic.manoeuvre_dilatoire noun         manœuvre* dilatoire*:fem
doublespeak.langue_bois     noun         langue de bois:fem:mass ; double* langage*:masc:mass
talking_point.element_langage noun         élément de langage:masc
political_posturing.effet_annonce noun         effet d'annonce:masc:mass
windfall_effect.effet_aubaine noun         effet d'aubaine:masc
leverage_effect.effet_levier noun         effet de levier:masc cost=8/0
snowball_effect.effet_boule noun         effet boule de neige:masc
hobbyhorse.cheval_bataille  noun         cheval de bataille:masc
trump_card.carte_maitresse  noun         carte maîtresse:fem
linchpin.cle_voute          noun         clé de voûte:fem cost=8/0 ; cheville* ouvrière*:fem
groundswell.lame_fond       noun         lame de fond:fem
underlying_trend.tendance_fond noun         tendance de fond:fem ; tendance* lourde*:fem
cold_shower.douche_froide   noun         douche* froide*:fem
breath_of_fresh_air.bouffee_oxygene noun         bouffée d'oxygène:fem ; bouffée d'air frais:fem
honeymoon_period.etat_grace noun         état de grâce:masc
obstacle_course.parcours_combattant noun         parcours du combattant:masc
war_chest.tresor_guerre     noun         trésor de guerre:masc
golden_parachute.parachute_dore noun         parachute* doré*:masc
lame_duck.canard_boiteux    noun         canard* boiteux*:masc
silence.silence_radio       noun         silence radio:masc
generalized_frustration.ras_bol noun         ras-le-bol* général*:masc
social_cohesion.vivre_ensemble noun         vivre-ensemble:masc ; vivre ensemble:masc
civic_engagement.engagement_citoyen noun         engagement* citoyen*:masc
poor.plus_demuni            noun         plus démuni:masc:plural cost=-1.5/0
person_concerned.principal_interesse noun         principal* intéressé*:masc
tenant_of_the_elysee.locataire_elysee noun         locataire de l'Élysée:masc
strongman.homme_fort        noun         homme* fort*:masc
heavyweight.poids_lourd     noun         poids* lourd*:masc
right_hand_man.bras_droit   noun         bras* droit*:masc
leading_figure.figure_proue noun         figure de proue:fem
local_elected_official.elu_local noun         élu* local*:either
man_in_the_street.homme_rue noun         homme de la rue:masc
low_income_household.menage_modeste noun         ménage* modeste*:masc ; foyer* modeste*:masc
working_classes.classe_populaire noun         classe* populaire*:fem:plural ; couche* populaire*:fem:plural
working_class_neighborhood.quartier_populaire noun         quartier* populaire*:masc
police.service_police       noun         service de police:masc:plural
presidential_majority.majorite_presidentielle noun         majorité* présidentielle*:fem
trade_union_federation.centrale_syndicale noun         centrale* syndicale*:fem
employers_organization.organisation_patronale noun         organisation* patronale*:fem
second_term.second_mandat   noun         second* mandat*:masc cost=8/0
third_term.troisieme_mandat noun         troisième* mandat*:masc
fourth_term.quatrieme_mandat noun         quatrième* mandat*:masc
first_term.premier_mandat   noun         premier* mandat*:masc
new_term.nouveau_mandat     noun         nouveau* mandat*:masc
first_quarter.premier_trimestre noun         premier* trimestre*:masc
second_quarter.deuxieme_trimestre noun         deuxième* trimestre*:masc
third_quarter.troisieme_trimestre noun         troisième* trimestre*:masc
fourth_quarter.quatrieme_trimestre noun         quatrième* trimestre*:masc
previous_quarter.trimestre_precedent noun         trimestre* précédent*:masc
major_blow.coup_dur         noun         coup* dur*:masc cost=8/0
strike.mouvement_greve      noun         mouvement de grève:masc
security_operation.dispositif_securite noun         dispositif de sécurité:masc
police_presence.dispositif_policier noun         dispositif* policier*:masc
line_of_inquiry.piste_enquete noun         piste d'enquête:fem
net_loss.perte_nette        noun         perte nette:fem cost=-1.5/0
net_income.resultat_net_2   noun         résultat* net*:masc cost=8/0 ; revenu* net*:masc
budget.enveloppe_budgetaire noun         enveloppe* budgétaire*:fem ; enveloppe* financière*:fem
renovation_work.travail_renovation noun         travail de rénovation:masc:plural
road_work.travail_routier   noun         travail* routier*:masc:plural
high_abstention_rate.forte_abstention noun         forte* abstention*:fem
brace.double                noun         doublé:masc
world_cup.mondial           name         Mondial:masc:the
les_bleus.bleus             name         Bleus:masc_plural:the
clean_water.eau_potable     noun         eau* potable*:fem:mass cost=8/0
basic_health_care.soin_sante noun         soin de santé de base:masc:plural
state_asset.actif_etat      noun         actif de l'État:masc
supply_disruption.perturbation_approvisionnement noun         perturbation de l'approvisionnement:fem
dream_come_true.reve_devenu noun         rêve devenu réalité:masc
last_eight.quart_finale     noun         quart de finale:masc:plural cost=8/0
last_four.demi_finale       noun         demi-finale:fem:plural cost=8/0
return_to_balance.retour_equilibre noun         retour à l'équilibre:masc
deprived_neighborhood.quartier_sensible noun         quartier* sensible*:masc
criminal_investigation_department.police_judiciaire noun         police* judiciaire*:fem
pay_rise.revalorisation_salariale noun         revalorisation* salariale*:fem ; revalorisation des salaires:fem
house_of_congress.chambre_congres noun         chambre du Congrès:fem
house_of_parliament.chambre_parlement noun         chambre du parlement:fem
business_group.groupe_entreprises noun         groupe d'entreprises:masc
march.cortege               noun         cortège:masc
wrongdoing.malversation     noun         malversation:fem:plural cost=8/0
richest.plus_riches         noun         plus* riches*:masc:plural
poorest.plus_pauvres        noun         plus* pauvres*:masc:plural
most_vulnerable.plus_vulnerables noun         plus* vulnérables*:masc:plural ; plus* fragiles*:masc:plural
wealthiest.plus_aises       noun         plus* aisés*:masc:plural ; plus* fortunés*:masc:plural
youngest.plus_jeunes        noun         plus* jeunes*:masc:plural
weakest.plus_faibles        noun         plus* faibles*:masc:plural
most_disadvantaged.plus_defavorises noun         plus défavorisés:masc:plural
walkout.debrayage           noun         débrayage:masc
course_of_action.conduite_tenir noun         conduite à tenir:fem
start_of_the_school_year.rentree_scolaire noun         rentrée* scolaire*:fem cost=-1.5/0 ; rentrée des classes:fem
counselling_unit.cellule_psychologique noun         cellule* psychologique*:fem
committal_order.mandat_depot noun         mandat de dépôt:masc
best_actress.meilleure_actrice noun         meilleure* actrice*:fem
best_actor.meilleur_acteur  noun         meilleur* acteur*:masc
best_picture.meilleur_film  noun         meilleur* film*:masc
best_director.meilleur_realisateur noun         meilleur* réalisateur*:masc
economic_outlook.perspective_economique_2 noun         perspective* économique*:fem:plural cost=8/0
outlook.perspective         noun         perspective:fem:plural cost=8/0
environmental_group.association_ecologiste noun         association* écologiste*:fem ; association de défense de l'environnement:fem
protest.contestation_2      noun         contestation:fem:mass
assize_court.assises        noun         assises:fem:plural
drive.campagne              noun         campagne:fem (theme:pour+inf|pour?) cost=8/0
push.effort                 noun         effort:masc (theme:pour+inf|pour?) cost=8/0
backlash.levee_boucliers    noun         levée de boucliers:fem (theme:contre?) cost=8/0
