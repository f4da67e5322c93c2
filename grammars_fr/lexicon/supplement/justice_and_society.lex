# Justice and society.
suspended_sentence.peine_avec noun         peine avec sursis:fem cost=8/0 ; condamnation avec sursis:fem
suspended_prison_sentence.peine_prison noun         peine de prison avec sursis:fem
custodial_sentence.peine_prison noun         peine de prison ferme:fem ; prison* ferme*:fem
life_sentence.reclusion_perpetuite noun         réclusion à perpétuité:fem cost=8/0 ; réclusion* criminelle* à perpétuité:fem ; prison à perpétuité:fem
pretrial_detention.detention_provisoire noun         détention* provisoire*:fem cost=8/0 ; détention* préventive*:fem
formal_investigation.mise_examen noun         mise en examen:fem cost=8/0
preliminary_investigation.enquete_preliminaire noun         enquête* préliminaire*:fem cost=8/0
criminal_investigation.enquete_criminelle noun         enquête* criminelle*:fem ; enquête* pénale*:fem
legal_challenge.recours_justice noun         recours en justice:masc ; recours* juridique*:masc
class_action.recours_collectif noun         recours* collectif*:masc cost=8/0 ; action* collective*:fem
out_of_court_settlement.reglement_amiable noun         règlement à l'amiable:masc cost=8/0 ; accord à l'amiable:masc
plea_deal.accord_plaider    noun         accord de plaider-coupable:masc cost=8/0
guilty_verdict.verdict_culpabilite noun         verdict de culpabilité:masc
court_hearing.audience_tribunal noun         audience du tribunal:fem
appeal_hearing.audience_appel noun         audience en appel:fem
show_trial.simulacre_proces noun         simulacre de procès:masc ; parodie de procès:fem
due_process.procedure_reguliere noun         procédure* régulière*:fem
contempt_of_court.outrage_magistrat noun         outrage à magistrat:masc
obstruction_of_justice.entrave_justice noun         entrave à la justice:fem cost=8/0 ; obstruction à la justice:fem
mitigating_circumstance.circonstance_attenuante noun         circonstance* atténuante*:fem cost=8/0
police_brutality.violence_policiere noun         violence* policière*:fem:plural cost=8/0 ; brutalité* policière*:fem
police_operation.operation_police noun         opération de police:fem ; opération* policière*:fem
car_chase.course_poursuite  noun         course-poursuite:fem
attempted_murder.tentative_meurtre noun         tentative de meurtre:fem cost=8/0 ; tentative d'homicide:fem
attempted_coup.tentative_coup noun         tentative de coup d'État:fem cost=8/0
indecent_assault.attentat_pudeur noun         attentat à la pudeur:masc
sexual_abuse.abus_sexuel    noun         abus* sexuel*:masc cost=8/0 ; sévices* sexuels*:masc:plural
sexual_misconduct.comportement_sexuel noun         comportement* sexuel* inapproprié*:masc
child_abuse.maltraitance_enfants noun         maltraitance des enfants:fem cost=8/0 ; maltraitance* infantile*:fem
domestic_abuse.violence_domestique noun         violence* domestique*:fem cost=8/0
gang_rape.viol_collectif    noun         viol* collectif*:masc ; viol en réunion:masc
mass_shooting.fusillade_masse noun         fusillade de masse:fem
knife_attack.attaque_couteau noun         attaque au couteau:fem
bomb_threat.alerte_bombe_2  noun         alerte à la bombe:fem cost=8/0
hostage_taking.prise_otages noun         prise d'otages:fem cost=8/0 ; prise d'otage:fem
human_trafficking.traite_etres noun         traite des êtres humains:fem cost=8/0 ; trafic d'êtres humains:masc
misuse_of_company_assets.abus_biens noun         abus de biens sociaux:masc cost=8/0
misappropriation_of_public_funds.detournement_fonds noun         détournement de fonds publics:masc
fake_job.emploi_fictif      noun         emploi* fictif*:masc
kickback.retrocommission    noun         rétrocommission:fem cost=8/0 ; rétro-commission:fem
match_fixing.trucage_matchs noun         trucage de matchs:masc
receivership.redressement_judiciaire noun         redressement* judiciaire*:masc
compulsory_liquidation.liquidation_judiciaire noun         liquidation* judiciaire*:fem
gross_misconduct.faute_grave noun         faute* grave*:fem
legal_fees.frais_justice    noun         frais de justice:masc:plural cost=8/0
criminal_justice.justice_penale noun         justice* pénale*:fem
dna_test.test_adn           noun         test ADN:masc
surveillance_footage.image_videosurveillance noun         image de vidéosurveillance:fem:plural
live_round.balle_reelle     noun         balle* réelle*:fem
electronic_tag.bracelet_electronique noun         bracelet* électronique*:masc
same_sex_marriage.mariage_homosexuel noun         mariage* homosexuel*:masc cost=8/0 ; mariage entre personnes de même sexe:masc
forced_marriage.mariage_force noun         mariage* forcé*:masc
surrogacy.gestation_pour    noun         gestation pour autrui:fem
equal_opportunity.egalite_chances noun         égalité des chances:fem cost=8/0
social_mobility.mobilite_sociale noun         mobilité* sociale*:fem ; ascenseur* social*:masc
social_divide.fracture_sociale noun         fracture* sociale*:fem
social_background.milieu_social noun         milieu* social*:masc ; origine* sociale*:fem
housing_crisis.crise_logement noun         crise du logement:fem
housing_shortage.penurie_logements noun         pénurie de logements:fem
aging_population.population_vieillissante noun         population* vieillissante*:fem
population_aging.vieillissement_population noun         vieillissement de la population:masc ; vieillissement* démographique*:masc
age_group.tranche_age       noun         tranche d'âge:fem cost=8/0 ; classe d'âge:fem ; catégorie d'âge:fem
age_limit.limite_age        noun         limite d'âge:fem
generation_gap.fosse_generations noun         fossé des générations:masc
single_parent_family.famille_monoparentale noun         famille* monoparentale*:fem
foster_family.famille_accueil noun         famille d'accueil:fem cost=8/0
care_home.maison_retraite   noun         maison de retraite:fem cost=8/0 ; EHPAD:masc
health_coverage.couverture_sante noun         couverture* santé*:fem ; couverture maladie:fem
school_dropout.decrochage_scolaire noun         décrochage* scolaire*:masc cost=8/0 ; abandon* scolaire*:masc
school_system.systeme_educatif noun         système* éducatif*:masc ; système* scolaire*:masc
student_loan.pret_etudiant  noun         prêt* étudiant*:masc
lifelong_learning.apprentissage_tout noun         apprentissage tout au long de la vie:masc cost=8/0 ; formation tout au long de la vie:fem
distance_learning.enseignement_distance noun         enseignement à distance:masc cost=8/0 ; apprentissage à distance:masc
work_life_balance.equilibre_entre noun         équilibre entre vie professionnelle et vie privée:masc
quality_of_life.qualite_vie noun         qualité de vie:fem cost=8/0 ; qualité de la vie:fem
headscarf.foulard_islamique noun         foulard* islamique*:masc ; voile* islamique*:fem
media_report.article_presse noun         article de presse:masc cost=8/0
press_coverage.couverture_presse noun         couverture de presse:fem
op_ed.tribune_libre         noun         tribune* libre*:fem ; article d'opinion:masc
news_magazine.magazine_information noun         magazine d'information:masc ; magazine d'actualité:masc
tv_series.serie_televisee   noun         série* télévisée*:fem cost=8/0
public_broadcasting.audiovisuel_public noun         audiovisuel* public*:masc
net_neutrality.neutralite_net noun         neutralité du net:fem
data_breach.fuite_donnees   noun         fuite de données:fem
fact_checking.verification_faits noun         vérification des faits:fem
cry_for_help.appel_aide     noun         appel à l'aide:masc ; appel au secours:masc
call_for_calm.appel_calme   noun         appel au calme:masc
minute_s_silence.minute_silence_2 noun         minute de silence:fem cost=8/0
day_of_mourning.journee_deuil noun         journée de deuil:fem ; jour de deuil:masc
silent_march.marche_blanche noun         marche blanche:fem ; marche* silencieuse*:fem
candlelight_vigil.veillee_aux noun         veillée aux chandelles:fem
strike_notice.preavis_greve noun         préavis de grève:masc
picket_line.piquet_greve    noun         piquet de grève:masc cost=8/0
roll_call.appel_nominal     noun         appel* nominal*:masc cost=8/0
question_time.heure_questions noun         heure des questions:fem cost=8/0
point_of_order.motion_procedure noun         motion de procédure:fem cost=8/0 ; motion d'ordre:fem
explanation_of_vote.explication_vote noun         explication de vote:fem
head_on_collision.collision_frontale_2 noun         collision* frontale*:fem cost=8/0 ; choc* frontal*:masc
plane_crash.accident_avion  noun         accident d'avion:masc cost=8/0 ; crash* aérien*:masc
search_operation.operation_recherche noun         opération de recherche:fem
property_damage.degat_materiel noun         dégât* matériel*:masc:plural
collateral_damage.dommage_collateral noun         dommage* collatéral*:masc:plural
loss_of_life.perte_vies     noun         perte de vies humaines:fem ; perte en vies humaines:fem:plural
solar_eclipse.eclipse_soleil noun         éclipse de soleil:fem
lunar_eclipse.eclipse_lune  noun         éclipse de lune:fem
hometown.ville_origine      noun         ville d'origine:fem
clearing_house.chambre_compensation noun         chambre de compensation:fem
presiding_judge.president_tribunal noun         président du tribunal:either
chief_prosecutor.procureur_chef noun         procureur en chef:either
special_prosecutor.procureur_special noun         procureur* spécial*:either cost=8/0
defense_lawyer.avocat_defense noun         avocat de la défense:either cost=8/0
court_appointed_lawyer.avocat_commis noun         avocat commis d'office:either cost=8/0
key_witness.temoin_cle      noun         témoin* clé*:masc ; témoin-clé:masc
prime_suspect.principal_suspect noun         principal* suspect*:masc cost=8/0 ; suspect* principal*:either
drug_trafficker.trafiquant_drogue noun         trafiquant de drogue:either cost=8/0
police_spokesman.porte_parole noun         porte-parole de la police:masc
volunteer_firefighter.sapeur_pompier noun         sapeur-pompier* volontaire*:masc ; pompier* volontaire*:either
chief_of_staff.directeur_cabinet noun         directeur de cabinet:either
cabinet_minister.ministre   noun         ministre:either cost=8/0
senior_officer.officier_superieur noun         officier* supérieur*:either
small_shareholder.petit_porteur noun         petit* porteur*:either ; petit* actionnaire*:either
investigative_journalist.journaliste_investigation noun         journaliste d'investigation:either
war_correspondent.correspondant_guerre noun         correspondant de guerre:either
showrunner.showrunner       noun         showrunner:masc
young_offender.jeune_delinquant noun         jeune* délinquant*:either
fellow_member.collegue      noun         collègue:either cost=8/0
fellow_student.camarade_classe noun         camarade de classe:either cost=8/0 ; condisciple:either
fellow_countryman.compatriote noun         compatriote:either cost=8/0
appeals_court.cour_appel    noun         cour d'appel:fem cost=8/0
military_court.tribunal_militaire noun         tribunal* militaire*:masc
court_martial.cour_martiale noun         cour* martiale*:fem ; conseil de guerre:masc
employment_tribunal.conseil_prud noun         conseil de prud'hommes:masc cost=8/0 ; conseil des prud'hommes:masc
civil_party.partie_civile   noun         partie* civile*:fem
bomb_squad.equipe_deminage  noun         équipe de déminage:fem
dog_unit.equipe_cynophile   noun         équipe* cynophile*:fem ; brigade* canine*:fem
criminal_gang.bande_criminelle noun         bande* criminelle*:fem ; organisation* criminelle*:fem
drug_cartel.cartel_drogue   noun         cartel de la drogue:masc
local_community.communaute_locale noun         communauté* locale*:fem
local_residents.riverain    noun         riverain:masc:plural cost=8/0
