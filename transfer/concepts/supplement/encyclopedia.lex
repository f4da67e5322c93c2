# Encyclopedia.
take_name.tirer_son_nom     event (agent theme)
give_name.donner_son_nom    event (agent theme)
have_origins.trouver_son_origine event (agent theme)
originate.tirer_son_origine event (agent theme)
come.etre_issu              event (agent theme)
rise.prendre_source         event (agent theme)
flow.arroser                event (agent theme)
cover.etendre               event (theme goal)
stretch.etendre             event (theme goal attribute)
border.etre_limitrophe      event (agent theme)
be_native.etre_originaire   event (agent theme)
be_found.rencontrer         event (theme)
prey.chasser                event (agent theme)
lay_eggs.pondre_des_oeufs   event (agent)
give_birth.mettre_bas       event (agent theme)
become_extinct.eteindre     event (agent)
be_equipped.etre_dote       event (theme goal)
have.disposer               event (agent theme)
serve.servir_2              event (theme goal:animate attribute)
be_known.etre_connu_sous    event (theme attribute)
rank.compter                event (theme goal)
be_part.inscrire_dans_cadre event (theme goal)
be_based.inspirer           event (theme goal)
be_based.avoir_son_siege    event (theme goal)
take_place.intervenir       event (theme)
be.situer                   event (theme)
be_a_success.rencontrer_succes event (agent)
be_a_great_success.connaitre_grand_succes event (agent)
flourish.connaitre_essor    event (agent)
reach_peak.atteindre_son_apogee event (agent)
fall_into_ruin.tomber_ruine event (agent)
fall_into_disuse.tomber_desuetude event (agent)
fall_into_oblivion.tomber_dans_oubli event (agent)
fall_out_of_favor.tomber_disgrace event (agent)
fall_into_the_hands.tomber_aux_mains event (agent theme)
come_under_the_control.passer_sous_controle event (agent theme)
come_under_the_rule.passer_sous_domination event (agent theme)
lay_siege.mettre_siege      event (agent theme)
take_refuge.trouver_refuge  event (agent)
swear_allegiance.preter_allegeance event (agent theme:animate)
rout.mettre_deroute         event (agent theme)
sack.mettre_sac             event (agent theme)
raze_to_the_ground.raser    event (agent theme)
annex.rattacher             event (agent theme goal)
succeed.succeder            event (agent theme:animate goal)
crown.couronner             event (agent theme attribute)
proclaim.proclamer          event (agent theme attribute)
list.classer                event (agent theme attribute)
knight.faire_chevalier      event (agent theme)
study.faire_ses_etudes      event (agent)
continue_studies.poursuivre_ses_etudes event (agent)
graduate.etre_diplome       event (agent theme)
defend_thesis.soutenir_these event (agent)
become_known.faire_connaitre event (agent)
rise_to_fame.acceder_celebrite event (agent)
become_interested.passionner event (agent theme)
go_into_politics.entrer_politique event (agent)
take_holy_orders.entrer_dans_les event (agent)
marry.marier                event (agent theme)
play_the_role.tenir_role    event (agent theme)
set_to_music.mettre_musique event (agent theme)
adapt_for_the_screen.porter_ecran event (agent theme)
tell_the_story.raconter_histoire event (agent theme)
be_released_in_theaters.sortir_salles event (agent)
leave_puzzled.laisser_perplexe event (agent theme)
have_had_day.avoir_fait_son event (agent)
reveal.faire_apparaitre     event (agent theme)
give_rise.faire_naitre      event (agent theme)
lead.donner_lieu            event (agent theme)
stand_out.distinguer        event (agent theme)
be_distinguished.distinguer event (agent theme goal)
be_similar.apparenter       event (agent theme)
infect.infecter             event (agent theme goal)
get_on_board.monter_bord    event (agent)
take_a_taxi.prendre_taxi    event (agent)
go_sightseeing.visiter_les_sites event (agent)
go_through_security.passer_les_controles event (agent)
be_worth_a_visit.meriter_une_visite event (agent)
set_foot.poser_pied         event (agent theme)
set_up_camp.installer_campement event (agent)
book_in_advance.reserver_avance event (agent theme)
stay_overnight.passer_nuit_sur event (agent)
thucydides.person           man*named
plutarch.person             man*named
euripides.person            man*named
aeschylus.person            man*named
epicurus.person             man*named
pericles.person             man*named
strabo.person               man*named
galen.person                man*named
tacitus.person              man*named
livy.person                 man*named
pliny_the_elder.person      man*named
tiberius.person             man*named
hadrian.person              man*named
mark_antony.person          man*named
pompey.person               man*named
constantine.person          man*named
justinian.person            man*named
diocletian.person           man*named
ramses.person               man*named
nefertiti.person            woman*named
nebuchadnezzar.person       man*named
suleiman_the_magnificent.person man*named
charles_v.person            man*named
francis_i.person            man*named
catherine_the_great.person  woman*named
ivan_the_terrible.person    man*named
mary_stuart.person          woman*named
titian.person               man*named
caravaggio.person           man*named
petrarch.person             man*named
francis_of_assisi.person    man*named
benedict_xvi.person         man*named
pope_francis.person         man*named
johann_sebastian_bach.person man*named
brezhnev.person             man*named
gagarin.person              man*named
sergei_lavrov.person        man*named
lukashenko.person           man*named
yanukovych.person           man*named
poroshenko.person           man*named
bashar_al_assad.person      man*named
muammar_gaddafi.person      man*named
mubarak.person              man*named
osama_bin_laden.person      man*named
netanyahu.person            man*named
rouhani.person              man*named
khomeini.person             man*named
noah.person                 man*named
apollo.person               man*named
athena.person               woman*named
poseidon.person             man*named
hermes.person               man*named
prometheus.person           man*named
orpheus.person              man*named
lower_saxony.region         place*named
north_rhine_westphalia.region place*named
rhineland_palatinate.region place*named
baden_wurttemberg.region    place*named
thuringia.region            place*named
brandenburg.region          place*named
pomerania.region            place*named
silesia.region              place*named
moravia.region              place*named
dalmatia.region             place*named
calabria.region             place*named
umbria.region               place*named
liguria.region              place*named
campania.region             place*named
apulia.region               place*named
veneto.region               place*named
judea.region                place*named
phoenicia.region            place*named
assyria.region              place*named
nubia.region                place*named
inner_mongolia.region       place*named
western_australia.region    place*named
south_australia.region      place*named
australasia.region          place*named
melanesia.region            place*named
baja_california.region      place*named
new_france.region           place*named
mainland_china.region       place*named
metropolitan_france.region  place*named
ancient_greece.region       place*named
ancient_egypt.region        place*named
ancient_rome.region         place*named
nazi_germany.region         place*named
nagorno_karabakh.region     place*named
loire_valley.place          place*named
massif_central.place        place*named
black_forest.place          place*named
iberian_peninsula.place     place*named
arabian_peninsula.place     place*named
korean_peninsula.place      place*named
cape_of_good_hope.place     place*named
cape_horn.place             place*named
tierra_del_fuego.place      place*named
easter_island.place         place*named
balearic_islands.place      place*named
falkland_islands.place      place*named
galapagos_islands.place     place*named
isle_of_man.place           place*named
golan_heights.place         place*named
gobi_desert.place           place*named
death_valley.place          place*named
valley_of_the_kings.place   place*named
great_plains.place          place*named
amazon_rainforest.place     place*named
victoria_falls.place        place*named
lake_victoria.place         place*named
lake_baikal.place           place*named
lake_superior.place         place*named
lake_michigan.place         place*named
lake_ontario.place          place*named
lake_erie.place             place*named
hudson_bay.place            place*named
bay_of_bengal.place         place*named
gulf_of_guinea.place        place*named
gulf_of_aden.place          place*named
strait_of_hormuz.place      place*named
bering_strait.place         place*named
irish_sea.place             place*named
sea_of_japan.place          place*named
aral_sea.place              place*named
yellow_river.place          place*named
mississippi_river.place     place*named
elbe.place                  place*named
vistula.place               place*named
zambezi.place               place*named
mount_sinai.place           place*named
mount_olympus.place         place*named
arctic_circle.place         place*named
north_atlantic.place        place*named
south_pacific.place         place*named
new_world.place             place*named
old_world.place             place*named
northern_hemisphere.place   place*named
southern_hemisphere.place   place*named
russian_empire.place        place*named
persian_empire.place        place*named
mongol_empire.place         place*named
papal_states.place          place*named
third_reich.place           place*named
weimar_republic.place       place*named
fifth_republic.place        place*named
third_republic.place        place*named
elysee_palace.place         place*named
oval_office.place           place*named
tiananmen_square.place      place*named
st_peter_s_square.place     place*named
st_peter_s_basilica.place   place*named
western_wall.place          place*named
temple_mount.place          place*named
great_pyramid.place         place*named
windsor_castle.place        place*named
schengen_area.place         place*named
hubble_space_telescope.place place*named
byzantium.city              city*named
thebes.city                 city*named
corinth.city                city*named
delphi.city                 city*named
ephesus.city                city*named
antioch.city                city*named
luxor.city                  city*named
giza.city                   city*named
aswan.city                  city*named
basra.city                  city*named
jeddah.city                 city*named
isfahan.city                city*named
samarkand.city              city*named
lhasa.city                  city*named
nanjing.city                city*named
rangoon.city                city*named
ulaanbaatar.city            city*named
taipei.city                 city*named
hebron.city                 city*named
nablus.city                 city*named
east_jerusalem.city         city*named
palmyra.city                city*named
fez.city                    city*named
sevastopol.city             city*named
sochi.city                  city*named
leningrad.city              city*named
nuremberg.city              city*named
trier.city                  city*named
regensburg.city             city*named
freiburg.city               city*named
leuven.city                 city*named
ostend.city                 city*named
toledo.city                 city*named
salamanca.city              city*named
pamplona.city               city*named
santiago_de_compostela.city city*named
parma.city                  city*named
siena.city                  city*named
ravenna.city                city*named
mantua.city                 city*named
assisi.city                 city*named
baton_rouge.city            city*named
food_and_drug_administration.group group*named
centers_for_disease_control_and_prevention.group group*named
un_security_council.group   group*named
un_general_assembly.group   group*named
human_rights_council.group  group*named
senate_judiciary_committee.group group*named
justice_department.group    group*named
department_of_defense.group group*named
department_of_homeland_security.group group*named
treasury_department.group   group*named
foreign_office.group        group*named
home_office.group           group*named
national_guard.group        group*named
national_weather_service.group group*named
national_hurricane_center.group group*named
us_geological_survey.group  group*named
environmental_protection_agency.group group*named
european_medicines_agency.group group*named
international_energy_agency.group group*named
world_economic_forum.group  group*named
world_meteorological_organization.group group*named
international_organization_for_migration.group group*named
bank_of_england.group       group*named
new_york_stock_exchange.group group*named
royal_navy.group            group*named
royal_air_force.group       group*named
us_navy.group               group*named
revolutionary_guards.group  group*named
palestinian_authority.group group*named
polisario_front.group       group*named
khmer_rouge.group           group*named
red_crescent.group          group*named
constitutional_council.group group*named
council_of_state.group      group*named
chamber_of_deputies.group   group*named
national_front.group        group*named
popular_front.group         group*named
liberal_democrats.group     group*named
scottish_national_party.group group*named
liberal_party.group         group*named
green_party.group           group*named
chinese_communist_party.group group*named
labour.group                group*named
gop.group                   group*named
church_of_england.group     group*named
orthodox_church.group       group*named
knights_templar.group       group*named
warsaw_pact.group           group*named
east_india_company.group    group*named
academy_of_sciences.group   group*named
premier_league.group        group*named
europa_league.group         group*named
national_hockey_league.group group*named
nhl.group                   group*named
nba.group                   group*named
nfl.group                   group*named
real_madrid.group           group*named
bayern_munich.group         group*named
new_york_times.group        group*named
washington_post.group       group*named
wall_street_journal.group   group*named
sunday_times.group          group*named
daily_mail.group            group*named
financial_times.group       group*named
associated_press.group      group*named
fox_news.group              group*named
sky_news.group              group*named
reuters.group               group*named
beatles.group               group*named
rolling_stones.group        group*named
commonwealth_games.event    happening*named
africa_cup_of_nations.event happening*named
six_nations.event           happening*named
davis_cup.event             happening*named
ryder_cup.event             happening*named
stanley_cup.event           happening*named
australian_open.event       happening*named
us_open.event               happening*named
super_bowl.event            happening*named
world_series.event          happening*named
great_war.event             happening*named
seven_years_war.event       happening*named
six_day_war.event           happening*named
crimean_war.event           happening*named
algerian_war.event          happening*named
iraq_war.event              happening*named
franco_prussian_war.event   happening*named
napoleonic_wars.event       happening*named
wars_of_religion.event      happening*named
american_revolution.event   happening*named
russian_revolution.event    happening*named
cultural_revolution.event   happening*named
great_leap_forward.event    happening*named
paris_commune.event         happening*named
normandy_landings.event     happening*named
battle_of_britain.event     happening*named
counter_reformation.event   happening*named
marshall_plan.event         happening*named
treaty_of_versailles.event  happening*named
geneva_convention.event     happening*named
palm_sunday.event           happening*named
ash_wednesday.event         happening*named
holy_week.event             happening*named
easter_sunday.event         happening*named
easter_monday.event         happening*named
chinese_new_year.event      happening*named
international_women_s_day.event happening*named
neolithic.event             happening*named
paleolithic.event           happening*named
cretaceous.event            happening*named
jurassic.event              happening*named
triassic.event              happening*named
pleistocene.event           happening*named
national_park.parc_national place
botanical_garden.jardin_botanique place
ice_shelf.barriere_glace    place
ocean_floor.fond_oceanique  place
tectonic_plate.plaque_tectonique place
fault_line.ligne_faille     place
hot_spring.source_chaude    place
salt_marsh.marais_salant    place
sand_dune.dune_sable        place
sandy_beach.plage_sable     place
river_basin.bassin_fluvial  place
river_valley.vallee_fluviale place
flood_plain.plaine_inondable place
coastal_plain.plaine_cotiere place
tropical_rainforest.foret_tropicale_humide place
left_bank.rive_gauche       place
right_bank.rive_droite      place
water_source.point_eau      place
hunting_ground.terrain_chasse place
nesting_site.site_nidification place
range.aire_repartition      place
protected_area.aire_protegee place
archaeological_site.site_archeologique place
burial_site.lieu_sepulture  place
historic_center.centre_historique place
business_district.quartier_affaires place
residential_area.quartier_residentiel place
pedestrian_street.rue_pietonne place
main_street.rue_principale  place
main_square.place_principale place
fishing_village.village_pecheurs place
fishing_port.port_peche     place
port_city.ville_portuaire   place
market_town.bourg           place
city_state.cite_etat        place
trading_post.comptoir_commercial place
trade_route.route_commerciale place
administrative_center.chef_lieu place
locality.lieu_dit           place
place_of_pilgrimage.lieu_pelerinage place
tourist_destination.destination_touristique place
railway.voie_chemin_fer     place
rail_network.reseau_ferroviaire place
highway_network.reseau_autoroutier place
ski_run.piste_ski           place
asteroid_belt.ceinture_asteroides place
spiral_galaxy.galaxie_spirale place
star_cluster.amas_etoiles   place
binary_star.etoile_binaire  place
red_giant.geante_rouge      place
red_dwarf.naine_rouge       place
gas_giant.geante_gazeuse    place
exoplanet.exoplanete        place
quasar.quasar               place
supercluster.superamas      place
stratovolcano.stratovolcan  place
stalagmite.stalagmite       place
habitable_zone.zone_habitable place
low_earth_orbit.orbite_terrestre_basse place
earth_s_crust.croute_terrestre place
night_sky.ciel_nocturne     place
deep_space.espace_lointain  place
fortified_castle.chateau_fort building
parish_church.eglise_paroissiale building
collegiate_church.collegiale building
manor_house.manoir          building
mansion.hotel_particulier   building
half_timbered_house.maison_colombages building
city_wall.mur_enceinte      building
drawbridge.pont_levis       building
dovecote.pigeonnier         building
pilaster.pilastre           building
brickworks.briqueterie      building
watermill.moulin_eau        building
triumphal_arch.arc_triomphe building
opera_house.opera           building
art_museum.musee_art        building
visitor_center.centre_accueil_des building
historic_monument.monument_historique building
listed_building.batiment_classe building
mountain_hut.refuge_montagne building
hydroelectric_dam.barrage_hydroelectrique building
coal_fired_power_plant.centrale_charbon building
oil_refinery.raffinerie_petrole building
field_hospital.hopital_campagne building
public_school.ecole_publique building
private_school.ecole_privee building
engineering_school.ecole_ingenieurs building
research_center.centre_recherche building
sea_turtle.tortue_marine    animal
great_white_shark.grand_requin_blanc animal
humpback_whale.baleine_bosse animal
blue_whale.baleine_bleue    animal
beluga.beluga               animal
giant_panda.panda_geant     animal
snow_leopard.leopard_des_neiges animal
mountain_lion.puma          animal
red_fox.renard_roux         animal
gray_wolf.loup_gris         animal
black_bear.ours_noir        animal
golden_eagle.aigle_royal    animal
peregrine_falcon.faucon_pelerin animal
emperor_penguin.manchot_empereur animal
great_ape.grand_singe       animal
lemur.lemurien              animal
dromedary.dromadaire        animal
fruit_bat.roussette         animal
fruit_fly.mouche_des_fruits animal
honey_bee.abeille_domestique animal
marine_mammal.mammifere_marin animal
seabird.oiseau_mer          animal
wader.limicole              animal
freshwater_fish.poisson_eau_douce animal
salmonid.salmonide          animal
camelid.camelide            animal
bivalve.bivalve             animal
amoeba.amibe                animal
invasive_species.espece_invasive animal
living_organism.organisme_vivant animal
stray_dog.chien_errant      animal
sled_dog.chien_traineau     animal
bacteriophage.bacteriophage animal
staphylococcus.staphylocoque animal
flowering_plant.plante_fleurs plant
medicinal_plant.plante_medicinale plant
angiosperm.angiosperme      plant
oak_tree.chene              plant
pine_tree.pin               plant
cash_crop.culture_rente     plant
nerve_cell.cellule_nerveuse body
cancer_cell.cellule_cancereuse body
host_cell.cellule_hote      body
t_cell.lymphocyte           body
cell_membrane.membrane_cellulaire body
cell_wall.paroi_cellulaire  body
brainstem.tronc_cerebral    body
hypothalamus.hypothalamus   body
epithelium.epithelium       body
clavicle.clavicule          body
spine.rachis                body
digestive_system.systeme_digestif body
respiratory_system.systeme_respiratoire body
hind_leg.patte_arriere      body
front_leg.patte_avant       body
dorsal_fin.nageoire_dorsale body
human_remains.restes_humains body
body_part.partie_corps      body
genetic_material.materiel_genetique substance
messenger_rna.arn_messager  substance
mrna.arnm                   substance
nucleic_acid.acide_nucleique substance
immunoglobulin.immunoglobuline substance
nanoparticle.nanoparticule  substance
hydroxide.hydroxyde         substance
creatinine.creatinine       substance
antiseptic.antiseptique_2   substance
mouthwash.bain_bouche       substance
moisturizer.creme_hydratante substance
phlegm.mucosites            substance
salt_water.eau_salee        substance
bottled_water.eau_bouteille substance
groundwater.eaux_souterraines substance
volcanic_ash.cendres_volcaniques substance
molten_rock.roche_fusion    substance
sedimentary_rock.roche_sedimentaire substance
iron_ore.minerai_fer        substance
plastic_waste.dechets_plastiques substance
fine_particle.particule_fine substance
building_material.materiau_construction substance
dark_energy.energie_noire   substance
insect_repellent.repulsif_anti_insectes substance
infectious_disease.maladie_infectieuse disease
underlying_condition.pathologie_sous_jacente disease
respiratory_failure.insuffisance_respiratoire disease
liver_failure.insuffisance_hepatique disease
organ_failure.defaillance_organe disease
brain_injury.lesion_cerebrale disease
altitude_sickness.mal_des_montagnes disease
dengue_fever.dengue         disease
runny_nose.ecoulement_nasal disease
broken_leg.jambe_cassee     disease
hearing_impairment.deficience_auditive disease
sleep_apnea.apnee_sommeil   disease
indigestion.indigestion     disease
overdose.surdosage          disease
emphysema.emphyseme         disease
pleurisy.pleuresie          disease
asphyxia.asphyxie           disease
anaphylaxis.anaphylaxie     disease
hypotension.hypotension     disease
ischemia.ischemie           disease
myalgia.myalgie             disease
immunodeficiency.immunodeficience disease
undernutrition.denutrition  disease
tingling.picotement         disease
fibrillation.fibrillation   disease
solar_flare.eruption_solaire happening
lunar_eclipse.eclipse_lunaire happening
meteor_shower.pluie_meteores happening
volcanic_eruption.eruption_volcanique happening
tropical_storm.tempete_tropicale happening
sandstorm.tempete_sable     happening
mass_extinction.extinction_massive happening
sea_level_rise.elevation_niveau_mer happening
moon_landing.alunissage     happening
manned_flight.vol_habite    happening
test_flight.vol_essai       happening
nuclear_test.essai_nucleaire happening
world_premiere.premiere_mondiale happening
world_s_fair.exposition_universelle happening
film_festival.festival_cinema happening
music_festival.festival_musique happening
world_tour.tournee_mondiale happening
naval_battle.bataille_navale happening
war_of_independence.guerre_independance happening
religious_war.guerre_religion happening
thanksgiving.action_grace   happening
through_ball.passe_profondeur happening
home_win.victoire_domicile  happening
away_win.victoire_exterieur happening
stage_win.victoire_etape    happening
playoff.barrage             happening
qualifying_match.match_qualification happening
breeding_season.saison_reproduction time
mating_season.saison_des_amours time
dry_season.saison_seche     time
growing_season.saison_croissance time
incubation_period.periode_incubation time
interwar_period.entre_deux_guerres time
postwar_period.apres_guerre time
colonial_era.epoque_coloniale time
roman_times.epoque_romaine  time
modern_times.epoque_moderne time
early_days.debuts           time
travel_time.temps_trajet    time
natural_resource.ressource_naturelle abstract
food_web.reseau_trophique   abstract
habitat_loss.perte_habitat  abstract
body_temperature.temperature_corporelle abstract
body_weight.poids_corporel  abstract
immune_response.reponse_immunitaire abstract
viral_load.charge_virale    abstract
mortality_rate.taux_mortalite abstract
survival_rate.taux_survie   abstract
literacy_rate.taux_alphabetisation abstract
population_growth.croissance_demographique abstract
speed_of_sound.vitesse_son  abstract
gravitational_wave.onde_gravitationnelle abstract
gravitational_pull.attraction_gravitationnelle abstract
cosmic_ray.rayon_cosmique   abstract
ocean_current.courant_marin abstract
air_pressure.pression_atmospherique abstract
weather_conditions.conditions_meteorologiques abstract
electric_current.courant_electrique abstract
scientific_method.methode_scientifique abstract
theory_of_evolution.theorie_evolution abstract
life_form.forme_vie         abstract
echolocation.echolocalisation abstract
logarithm.logarithme        abstract
meta_analysis.meta_analyse  abstract
pathogenicity.pathogenicite abstract
transmissibility.transmissibilite abstract
telemedicine.telemedecine   abstract
miniaturization.miniaturisation abstract
reversibility.reversibilite abstract
thickening.epaississement   abstract
thinning.amincissement      abstract
excretion.excretion         abstract
poultry_farming.aviculture  abstract
pastoralism.pastoralisme    abstract
mercantilism.mercantilisme  abstract
iconoclasm.iconoclasme      abstract
calvinism.calvinisme        abstract
shinto.shintoisme           abstract
sikhism.sikhisme            abstract
anti_semitism.anti_semitisme abstract
trekking.trekking           abstract
rock_art.art_rupestre       abstract
fine_art.beaux_arts         abstract
heavy_metal.heavy_metal     abstract
social_life.vie_sociale     abstract
culture_shock.choc_culturel abstract
entry_visa.visa_entree      abstract
tourist_visa.visa_touristique abstract
local_currency.monnaie_locale abstract
bird_watching.observation_des_oiseaux abstract
studio_album.album_studio   information
debut_album.premier_album   information
live_album.album_live       information
animated_film.film_animation information
collection_of_poems.recueil_poemes information
short_story_collection.recueil_nouvelles information
prose_poem.poeme_prose      information
scientific_journal.revue_scientifique information
research_paper.article_recherche information
preprint.prepublication     information
stage_name.nom_scene        information
common_name.nom_vernaculaire information
scientific_name.nom_scientifique information
writing_system.systeme_ecriture information
fossil_record.registre_fossile information
satellite_image.image_satellite information
hunter_gatherer.chasseur_cueilleur human
early_human.premier_humain  human
indigenous_people.peuple_autochtone human
head_of_the_family.chef_famille human
eldest_son.fils_aine        human
eldest_daughter.fille_ainee human
youngest_son.fils_cadet     human
younger_sister.soeur_cadette human
older_sister.soeur_ainee    human
illegitimate_son.fils_naturel human
heir_to_the_throne.heritier_trone human
man_of_letters.homme_lettres human
singer_songwriter.auteur_compositeur_interprete human
lead_singer.chanteur_principal human
main_character.personnage_principal human
art_historian.historien_art human
art_critic.critique_art     human
professor_emeritus.professeur_emerite human
graduate_student.etudiant_diplome human
nobel_laureate.laureat_prix_nobel human
brigadier_general.general_brigade human
major_general.general_division human
fighter_pilot.pilote_chasse human
racing_cyclist.coureur_cycliste human
olympic_champion.champion_olympique human
silver_medalist.medaille_argent human
bronze_medalist.medaille_bronze human
attacking_midfielder.milieu_offensif human
defensive_midfielder.milieu_defensif human
park_ranger.garde_forestier human
