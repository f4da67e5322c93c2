# Encyclopedia.
take_name.tirer_son_nom     verb         take one's name (agent theme:from)
give_name.donner_son_nom    verb         give one's name (agent theme:to)
have_origins.trouver_son_origine verb         have one's origins (agent theme:in)
originate.tirer_son_origine verb         originate (agent theme:from)
rise.prendre_source         verb         rise (agent theme:in)
flow.arroser                verb         flow (agent theme:through)
cover.etendre               verb         cover (theme goal) cost=3/0
stretch.etendre             verb         stretch (theme goal:from attribute:to)
border.etre_limitrophe      verb         border (agent theme) cost=3.5/0
be_native.etre_originaire   verb         be native (agent theme:to)
prey.chasser                verb         prey (agent theme:on)
lay_eggs.pondre_des_oeufs   verb         lay eggs (agent)
give_birth.mettre_bas       verb         give birth (agent theme:to?)
become_extinct.eteindre     verb         become extinct (agent) ; go extinct (agent)
have.disposer               verb         have (agent theme)
serve.servir_2              verb         serve (theme attribute:as goal:to|for?)
rank.compter                verb         rank (theme goal:among)
be_part.inscrire_dans_cadre verb         be part (theme goal:of)
be_based.inspirer           verb         be based (theme goal:on) cost=-1.5/0
be_based.avoir_son_siege    verb         be based (theme goal:in) cost=-1.5/0
take_place.intervenir       verb         take place (theme) cost=7/0
be_a_success.rencontrer_succes verb         be a success (agent)
be_a_great_success.connaitre_grand_succes verb         be a great success (agent)
flourish.connaitre_essor    verb         flourish (agent) cost=3.5/0
reach_peak.atteindre_son_apogee verb         reach one's peak (agent)
fall_into_ruin.tomber_ruine verb         fall into ruin (agent)
fall_into_disuse.tomber_desuetude verb         fall into disuse (agent)
fall_into_oblivion.tomber_dans_oubli verb         fall into oblivion (agent)
fall_out_of_favor.tomber_disgrace verb         fall out of favor (agent)
fall_into_the_hands.tomber_aux_mains verb         fall into the hands (agent theme:of)
come_under_the_control.passer_sous_controle verb         come under the control (agent theme:of)
come_under_the_rule.passer_sous_domination verb         come under the rule (agent theme:of)
lay_siege.mettre_siege      verb         lay siege (agent theme:to)
take_refuge.trouver_refuge  verb         take refuge (agent)
swear_allegiance.preter_allegeance verb         swear allegiance (agent theme:to) ; pledge allegiance (agent theme:to)
rout.mettre_deroute         verb         rout (agent theme)
sack.mettre_sac             verb         sack (agent theme) cost=3.5/0
raze_to_the_ground.raser    verb         raze _ to the ground (agent theme)
annex.rattacher             verb         annex (agent theme goal:to)
succeed.succeder            verb         succeed (agent theme goal:as?)
crown.couronner             verb         crown (agent theme attribute)
proclaim.proclamer          verb         proclaim (agent theme attribute)
list.classer                verb         list (agent theme attribute:as)
knight.faire_chevalier      verb         knight (agent theme) cost=3.5/0
study.faire_ses_etudes      verb         study (agent) cost=3.5/0
continue_studies.poursuivre_ses_etudes verb         continue one's studies (agent)
graduate.etre_diplome       verb         graduate (agent theme:from)
defend_thesis.soutenir_these verb         defend one's thesis (agent)
become_known.faire_connaitre verb         become known (agent)
rise_to_fame.acceder_celebrite verb         rise to fame (agent)
become_interested.passionner verb         become interested (agent theme:in)
go_into_politics.entrer_politique verb         go into politics (agent) ; enter politics (agent)
take_holy_orders.entrer_dans_les verb         take holy orders (agent)
marry.marier                verb         marry (agent theme)
play_the_role.tenir_role    verb         play the role (agent theme:of)
set_to_music.mettre_musique verb         set _ to music (agent theme)
adapt_for_the_screen.porter_ecran verb         adapt _ for the screen (agent theme)
tell_the_story.raconter_histoire verb         tell the story (agent theme:of)
be_released_in_theaters.sortir_salles verb         be released in theaters (agent)
leave_puzzled.laisser_perplexe verb         leave _ puzzled (agent theme)
have_had_day.avoir_fait_son verb         have had one's day (agent)
reveal.faire_apparaitre     verb         reveal (agent theme) cost=3.5/0
give_rise.faire_naitre      verb         give rise (agent theme:to)
lead.donner_lieu            verb         lead (agent theme:to)
stand_out.distinguer        verb         stand out (agent theme:for|by)
be_distinguished.distinguer verb         be distinguished (agent theme:from goal:by?)
be_similar.apparenter       verb         be similar (agent theme:to)
infect.infecter             verb         infect (agent theme goal:with)
get_on_board.monter_bord    verb         get on board (agent)
take_a_taxi.prendre_taxi    verb         take a taxi (agent)
go_sightseeing.visiter_les_sites verb         go sightseeing (agent)
go_through_security.passer_les_controles verb         go through security (agent)
be_worth_a_visit.meriter_une_visite verb         be worth a visit (agent)
set_foot.poser_pied         verb         set foot (agent theme:on|in)
set_up_camp.installer_campement verb         set up camp (agent)
book_in_advance.reserver_avance verb         book _ in advance (agent theme?)
stay_overnight.passer_nuit_sur verb         stay overnight (agent)
thucydides.person           name         Thucydides
plutarch.person             name         Plutarch
euripides.person            name         Euripides
aeschylus.person            name         Aeschylus
epicurus.person             name         Epicurus
pericles.person             name         Pericles
strabo.person               name         Strabo
galen.person                name         Galen
tacitus.person              name         Tacitus
livy.person                 name         Livy
pliny_the_elder.person      name         Pliny the Elder
tiberius.person             name         Tiberius
hadrian.person              name         Hadrian
mark_antony.person          name         Mark Antony
pompey.person               name         Pompey
constantine.person          name         Constantine
justinian.person            name         Justinian
diocletian.person           name         Diocletian
ramses.person               name         Ramses ; Ramesses
nefertiti.person            name         Nefertiti:fem
nebuchadnezzar.person       name         Nebuchadnezzar
suleiman_the_magnificent.person name         Suleiman the Magnificent
charles_v.person            name         Charles V
francis_i.person            name         Francis I
catherine_the_great.person  name         Catherine the Great:fem
ivan_the_terrible.person    name         Ivan the Terrible
mary_stuart.person          name         Mary Stuart:fem
titian.person               name         Titian
caravaggio.person           name         Caravaggio
petrarch.person             name         Petrarch
francis_of_assisi.person    name         Francis of Assisi
benedict_xvi.person         name         Benedict XVI
pope_francis.person         name         Pope Francis
johann_sebastian_bach.person name         Johann Sebastian Bach
brezhnev.person             name         Brezhnev
gagarin.person              name         Gagarin
sergei_lavrov.person        name         Sergei Lavrov ; Sergey Lavrov
lukashenko.person           name         Lukashenko
yanukovych.person           name         Yanukovych
poroshenko.person           name         Poroshenko
bashar_al_assad.person      name         Bashar al-Assad
muammar_gaddafi.person      name         Muammar Gaddafi
mubarak.person              name         Mubarak
osama_bin_laden.person      name         Osama bin Laden
netanyahu.person            name         Netanyahu
rouhani.person              name         Rouhani
khomeini.person             name         Khomeini
noah.person                 name         Noah
apollo.person               name         Apollo
athena.person               name         Athena:fem
poseidon.person             name         Poseidon
hermes.person               name         Hermes
prometheus.person           name         Prometheus
orpheus.person              name         Orpheus
lower_saxony.region         name         Lower Saxony
north_rhine_westphalia.region name         North Rhine-Westphalia
rhineland_palatinate.region name         Rhineland-Palatinate
baden_wurttemberg.region    name         Baden-Württemberg
thuringia.region            name         Thuringia
brandenburg.region          name         Brandenburg
pomerania.region            name         Pomerania
silesia.region              name         Silesia
moravia.region              name         Moravia
dalmatia.region             name         Dalmatia
calabria.region             name         Calabria
umbria.region               name         Umbria
liguria.region              name         Liguria
campania.region             name         Campania
apulia.region               name         Apulia
veneto.region               name         Veneto
judea.region                name         Judea
phoenicia.region            name         Phoenicia
assyria.region              name         Assyria
nubia.region                name         Nubia
inner_mongolia.region       name         Inner Mongolia
western_australia.region    name         Western Australia
south_australia.region      name         South Australia
australasia.region          name         Australasia
melanesia.region            name         Melanesia
baja_california.region      name         Baja California
new_france.region           name         New France
mainland_china.region       name         mainland China
metropolitan_france.region  name         metropolitan France ; mainland France
ancient_greece.region       name         ancient Greece ; Ancient Greece
ancient_egypt.region        name         ancient Egypt ; Ancient Egypt
ancient_rome.region         name         ancient Rome ; Ancient Rome
nazi_germany.region         name         Nazi Germany
nagorno_karabakh.region     name         Nagorno-Karabakh
loire_valley.place          name         Loire Valley:the
massif_central.place        name         Massif Central:the
black_forest.place          name         Black Forest:the
iberian_peninsula.place     name         Iberian Peninsula:the
arabian_peninsula.place     name         Arabian Peninsula:the
korean_peninsula.place      name         Korean Peninsula:the ; Korean peninsula:the
cape_of_good_hope.place     name         Cape of Good Hope:the
cape_horn.place             name         Cape Horn
tierra_del_fuego.place      name         Tierra del Fuego
easter_island.place         name         Easter Island
balearic_islands.place      name         Balearic Islands:the:plural
falkland_islands.place      name         Falkland Islands:the:plural ; Falklands:the:plural cost=3.5/0
galapagos_islands.place     name         Galapagos Islands:the:plural
isle_of_man.place           name         Isle of Man:the
golan_heights.place         name         Golan Heights:the:plural
gobi_desert.place           name         Gobi Desert:the
death_valley.place          name         Death Valley
valley_of_the_kings.place   name         Valley of the Kings:the
great_plains.place          name         Great Plains:the:plural
amazon_rainforest.place     name         Amazon rainforest:the
victoria_falls.place        name         Victoria Falls
lake_victoria.place         name         Lake Victoria
lake_baikal.place           name         Lake Baikal
lake_superior.place         name         Lake Superior
lake_michigan.place         name         Lake Michigan
lake_ontario.place          name         Lake Ontario
lake_erie.place             name         Lake Erie
hudson_bay.place            name         Hudson Bay
bay_of_bengal.place         name         Bay of Bengal:the
gulf_of_guinea.place        name         Gulf of Guinea:the
gulf_of_aden.place          name         Gulf of Aden:the
strait_of_hormuz.place      name         Strait of Hormuz:the
bering_strait.place         name         Bering Strait:the
irish_sea.place             name         Irish Sea:the
sea_of_japan.place          name         Sea of Japan:the
aral_sea.place              name         Aral Sea:the
yellow_river.place          name         Yellow River:the
mississippi_river.place     name         Mississippi River:the
elbe.place                  name         Elbe:the
vistula.place               name         Vistula:the
zambezi.place               name         Zambezi:the
mount_sinai.place           name         Mount Sinai
mount_olympus.place         name         Mount Olympus
arctic_circle.place         name         Arctic Circle:the
north_atlantic.place        name         North Atlantic:the
south_pacific.place         name         South Pacific:the
new_world.place             name         New World:the
old_world.place             name         Old World:the
northern_hemisphere.place   name         Northern Hemisphere:the
southern_hemisphere.place   name         Southern Hemisphere:the
russian_empire.place        name         Russian Empire:the
persian_empire.place        name         Persian Empire:the
mongol_empire.place         name         Mongol Empire:the
papal_states.place          name         Papal States:the:plural
third_reich.place           name         Third Reich:the
weimar_republic.place       name         Weimar Republic:the
fifth_republic.place        name         Fifth Republic:the
third_republic.place        name         Third Republic:the
elysee_palace.place         name         Elysée Palace:the ; Élysée Palace:the
oval_office.place           name         Oval Office:the
tiananmen_square.place      name         Tiananmen Square
st_peter_s_square.place     name         St. Peter's Square ; St Peter's Square
st_peter_s_basilica.place   name         St. Peter's Basilica
western_wall.place          name         Western Wall:the ; Wailing Wall:the
temple_mount.place          name         Temple Mount:the
great_pyramid.place         name         Great Pyramid:the
windsor_castle.place        name         Windsor Castle
schengen_area.place         name         Schengen Area:the ; Schengen area:the
hubble_space_telescope.place name         Hubble Space Telescope:the
byzantium.city              name         Byzantium
thebes.city                 name         Thebes
corinth.city                name         Corinth
delphi.city                 name         Delphi
ephesus.city                name         Ephesus
antioch.city                name         Antioch
luxor.city                  name         Luxor
giza.city                   name         Giza
aswan.city                  name         Aswan
basra.city                  name         Basra
jeddah.city                 name         Jeddah
isfahan.city                name         Isfahan
samarkand.city              name         Samarkand
lhasa.city                  name         Lhasa
nanjing.city                name         Nanjing
rangoon.city                name         Rangoon ; Yangon
ulaanbaatar.city            name         Ulaanbaatar
taipei.city                 name         Taipei
hebron.city                 name         Hebron
nablus.city                 name         Nablus
east_jerusalem.city         name         East Jerusalem
palmyra.city                name         Palmyra
fez.city                    name         Fez
sevastopol.city             name         Sevastopol
sochi.city                  name         Sochi
leningrad.city              name         Leningrad
nuremberg.city              name         Nuremberg
trier.city                  name         Trier
regensburg.city             name         Regensburg
freiburg.city               name         Freiburg
leuven.city                 name         Leuven
ostend.city                 name         Ostend
toledo.city                 name         Toledo
salamanca.city              name         Salamanca
pamplona.city               name         Pamplona
santiago_de_compostela.city name         Santiago de Compostela
parma.city                  name         Parma
siena.city                  name         Siena
ravenna.city                name         Ravenna
mantua.city                 name         Mantua
assisi.city                 name         Assisi
baton_rouge.city            name         Baton Rouge
food_and_drug_administration.group name         Food and Drug Administration:the
centers_for_disease_control_and_prevention.group name         Centers for Disease Control and Prevention:the:plural
un_security_council.group   name         UN Security Council:the ; U.N. Security Council:the ; United Nations Security Council:the
un_general_assembly.group   name         UN General Assembly:the ; United Nations General Assembly:the
human_rights_council.group  name         Human Rights Council:the
senate_judiciary_committee.group name         Senate Judiciary Committee:the
justice_department.group    name         Justice Department:the ; Department of Justice:the
department_of_defense.group name         Department of Defense:the ; Defense Department:the
department_of_homeland_security.group name         Department of Homeland Security:the
treasury_department.group   name         Treasury Department:the
foreign_office.group        name         Foreign Office:the
home_office.group           name         Home Office:the
national_guard.group        name         National Guard:the
national_weather_service.group name         National Weather Service:the
national_hurricane_center.group name         National Hurricane Center:the
us_geological_survey.group  name         US Geological Survey:the ; U.S. Geological Survey:the ; United States Geological Survey:the
environmental_protection_agency.group name         Environmental Protection Agency:the
european_medicines_agency.group name         European Medicines Agency:the
international_energy_agency.group name         International Energy Agency:the
world_economic_forum.group  name         World Economic Forum:the
world_meteorological_organization.group name         World Meteorological Organization:the
international_organization_for_migration.group name         International Organization for Migration:the
bank_of_england.group       name         Bank of England:the
new_york_stock_exchange.group name         New York Stock Exchange:the
royal_navy.group            name         Royal Navy:the
royal_air_force.group       name         Royal Air Force:the
us_navy.group               name         US Navy:the ; U.S. Navy:the
revolutionary_guards.group  name         Revolutionary Guards:the:plural
palestinian_authority.group name         Palestinian Authority:the
polisario_front.group       name         Polisario Front:the
khmer_rouge.group           name         Khmer Rouge:the
red_crescent.group          name         Red Crescent:the
constitutional_council.group name         Constitutional Council:the
council_of_state.group      name         Council of State:the
chamber_of_deputies.group   name         Chamber of Deputies:the
national_front.group        name         National Front:the
popular_front.group         name         Popular Front:the
liberal_democrats.group     name         Liberal Democrats:the:plural
scottish_national_party.group name         Scottish National Party:the
liberal_party.group         name         Liberal Party:the
green_party.group           name         Green Party:the
chinese_communist_party.group name         Chinese Communist Party:the
labour.group                name         Labour
gop.group                   name         GOP:the
church_of_england.group     name         Church of England:the
orthodox_church.group       name         Orthodox Church:the
knights_templar.group       name         Knights Templar:the:plural
warsaw_pact.group           name         Warsaw Pact:the
east_india_company.group    name         East India Company:the
academy_of_sciences.group   name         Academy of Sciences:the
premier_league.group        name         Premier League:the
europa_league.group         name         Europa League:the
national_hockey_league.group name         National Hockey League:the
nhl.group                   name         NHL:the
nba.group                   name         NBA:the
nfl.group                   name         NFL:the
real_madrid.group           name         Real Madrid
bayern_munich.group         name         Bayern Munich
new_york_times.group        name         New York Times:the
washington_post.group       name         Washington Post:the
wall_street_journal.group   name         Wall Street Journal:the
sunday_times.group          name         Sunday Times:the
daily_mail.group            name         Daily Mail:the
financial_times.group       name         Financial Times:the
associated_press.group      name         Associated Press:the
fox_news.group              name         Fox News
sky_news.group              name         Sky News
reuters.group               name         Reuters
beatles.group               name         Beatles:the:plural
rolling_stones.group        name         Rolling Stones:the:plural
commonwealth_games.event    name         Commonwealth Games:the:plural
africa_cup_of_nations.event name         Africa Cup of Nations:the
six_nations.event           name         Six Nations:the
davis_cup.event             name         Davis Cup:the
ryder_cup.event             name         Ryder Cup:the
stanley_cup.event           name         Stanley Cup:the
australian_open.event       name         Australian Open:the
us_open.event               name         US Open:the
super_bowl.event            name         Super Bowl:the
world_series.event          name         World Series:the
great_war.event             name         Great War:the
seven_years_war.event       name         Seven Years' War:the
six_day_war.event           name         Six-Day War:the
crimean_war.event           name         Crimean War:the
algerian_war.event          name         Algerian War:the
iraq_war.event              name         Iraq War:the
franco_prussian_war.event   name         Franco-Prussian War:the
napoleonic_wars.event       name         Napoleonic Wars:the:plural
wars_of_religion.event      name         Wars of Religion:the:plural
american_revolution.event   name         American Revolution:the
russian_revolution.event    name         Russian Revolution:the
cultural_revolution.event   name         Cultural Revolution:the
great_leap_forward.event    name         Great Leap Forward:the
paris_commune.event         name         Paris Commune:the
normandy_landings.event     name         Normandy landings:the:plural
battle_of_britain.event     name         Battle of Britain:the
counter_reformation.event   name         Counter-Reformation:the
marshall_plan.event         name         Marshall Plan:the
treaty_of_versailles.event  name         Treaty of Versailles:the
geneva_convention.event     name         Geneva Convention:the
palm_sunday.event           name         Palm Sunday
ash_wednesday.event         name         Ash Wednesday
holy_week.event             name         Holy Week
easter_sunday.event         name         Easter Sunday
easter_monday.event         name         Easter Monday
chinese_new_year.event      name         Chinese New Year
international_women_s_day.event name         International Women's Day
neolithic.event             name         Neolithic:the
paleolithic.event           name         Paleolithic:the
cretaceous.event            name         Cretaceous:the
jurassic.event              name         Jurassic:the
triassic.event              name         Triassic:the
pleistocene.event           name         Pleistocene:the
national_park.parc_national noun         national park
botanical_garden.jardin_botanique noun         botanical garden
ice_shelf.barriere_glace    noun         ice shelf
ocean_floor.fond_oceanique  noun         ocean floor ; sea floor ; seafloor
tectonic_plate.plaque_tectonique noun         tectonic plate
fault_line.ligne_faille     noun         fault line
hot_spring.source_chaude    noun         hot spring
salt_marsh.marais_salant    noun         salt marsh
sand_dune.dune_sable        noun         sand dune
sandy_beach.plage_sable     noun         sandy beach
river_basin.bassin_fluvial  noun         river basin
river_valley.vallee_fluviale noun         river valley
flood_plain.plaine_inondable noun         flood plain ; floodplain
coastal_plain.plaine_cotiere noun         coastal plain
tropical_rainforest.foret_tropicale_humide noun         tropical rainforest
left_bank.rive_gauche       noun         left bank
right_bank.rive_droite      noun         right bank
water_source.point_eau      noun         water source
hunting_ground.terrain_chasse noun         hunting ground
nesting_site.site_nidification noun         nesting site
range.aire_repartition      noun         range cost=3.5/0
protected_area.aire_protegee noun         protected area
archaeological_site.site_archeologique noun         archaeological site
burial_site.lieu_sepulture  noun         burial site
historic_center.centre_historique noun         historic center ; historic centre:british
business_district.quartier_affaires noun         business district
residential_area.quartier_residentiel noun         residential area
pedestrian_street.rue_pietonne noun         pedestrian street
main_street.rue_principale  noun         main street
main_square.place_principale noun         main square
fishing_village.village_pecheurs noun         fishing village
fishing_port.port_peche     noun         fishing port
port_city.ville_portuaire   noun         port city
market_town.bourg           noun         market town
city_state.cite_etat        noun         city-state
trading_post.comptoir_commercial noun         trading post
trade_route.route_commerciale noun         trade route
administrative_center.chef_lieu noun         administrative center
locality.lieu_dit           noun         locality cost=3/0
place_of_pilgrimage.lieu_pelerinage noun         place of pilgrimage
tourist_destination.destination_touristique noun         tourist destination
railway.voie_chemin_fer     noun         railway cost=3.5/0 ; railroad cost=3.5/0
rail_network.reseau_ferroviaire noun         rail network
highway_network.reseau_autoroutier noun         highway network
ski_run.piste_ski           noun         ski run
asteroid_belt.ceinture_asteroides noun         asteroid belt
spiral_galaxy.galaxie_spirale noun         spiral galaxy
star_cluster.amas_etoiles   noun         star cluster
binary_star.etoile_binaire  noun         binary star
red_giant.geante_rouge      noun         red giant
red_dwarf.naine_rouge       noun         red dwarf
gas_giant.geante_gazeuse    noun         gas giant
exoplanet.exoplanete        noun         exoplanet
quasar.quasar               noun         quasar
supercluster.superamas      noun         supercluster
stratovolcano.stratovolcan  noun         stratovolcano
stalagmite.stalagmite       noun         stalagmite
habitable_zone.zone_habitable noun         habitable zone
low_earth_orbit.orbite_terrestre_basse noun         low Earth orbit
earth_s_crust.croute_terrestre noun         Earth's crust
night_sky.ciel_nocturne     noun         night sky
deep_space.espace_lointain  noun         deep space:mass
fortified_castle.chateau_fort noun         fortified castle
parish_church.eglise_paroissiale noun         parish church
collegiate_church.collegiale noun         collegiate church
manor_house.manoir          noun         manor house
mansion.hotel_particulier   noun         mansion cost=3.5/0
half_timbered_house.maison_colombages noun         half-timbered house
city_wall.mur_enceinte      noun         city wall
drawbridge.pont_levis       noun         drawbridge
dovecote.pigeonnier         noun         dovecote cost=3/0
pilaster.pilastre           noun         pilaster
brickworks.briqueterie      noun         brickworks
watermill.moulin_eau        noun         watermill ; water mill
triumphal_arch.arc_triomphe noun         triumphal arch
opera_house.opera           noun         opera house
art_museum.musee_art        noun         art museum
visitor_center.centre_accueil_des noun         visitor center
historic_monument.monument_historique noun         historic monument
listed_building.batiment_classe noun         listed building
mountain_hut.refuge_montagne noun         mountain hut
hydroelectric_dam.barrage_hydroelectrique noun         hydroelectric dam
coal_fired_power_plant.centrale_charbon noun         coal-fired power plant
oil_refinery.raffinerie_petrole noun         oil refinery
field_hospital.hopital_campagne noun         field hospital
public_school.ecole_publique noun         public school
private_school.ecole_privee noun         private school
engineering_school.ecole_ingenieurs noun         engineering school
research_center.centre_recherche noun         research center ; research centre:british
sea_turtle.tortue_marine    noun         sea turtle
great_white_shark.grand_requin_blanc noun         great white shark
humpback_whale.baleine_bosse noun         humpback whale
blue_whale.baleine_bleue    noun         blue whale
beluga.beluga               noun         beluga
giant_panda.panda_geant     noun         giant panda
snow_leopard.leopard_des_neiges noun         snow leopard
mountain_lion.puma          noun         mountain lion
red_fox.renard_roux         noun         red fox
gray_wolf.loup_gris         noun         gray wolf ; grey wolf
black_bear.ours_noir        noun         black bear
golden_eagle.aigle_royal    noun         golden eagle
peregrine_falcon.faucon_pelerin noun         peregrine falcon
emperor_penguin.manchot_empereur noun         emperor penguin
great_ape.grand_singe       noun         great ape
lemur.lemurien              noun         lemur
dromedary.dromadaire        noun         dromedary
fruit_bat.roussette         noun         fruit bat
fruit_fly.mouche_des_fruits noun         fruit fly
honey_bee.abeille_domestique noun         honey bee ; honeybee
marine_mammal.mammifere_marin noun         marine mammal
seabird.oiseau_mer          noun         seabird cost=3.5/0
wader.limicole              noun         wader
freshwater_fish.poisson_eau_douce noun         freshwater fish:plural="freshwater fish"
salmonid.salmonide          noun         salmonid
camelid.camelide            noun         camelid
bivalve.bivalve             noun         bivalve
amoeba.amibe                noun         amoeba
invasive_species.espece_invasive noun         invasive species:plural="invasive species"
living_organism.organisme_vivant noun         living organism
stray_dog.chien_errant      noun         stray dog
sled_dog.chien_traineau     noun         sled dog
bacteriophage.bacteriophage noun         bacteriophage
staphylococcus.staphylocoque noun         staphylococcus
flowering_plant.plante_fleurs noun         flowering plant
medicinal_plant.plante_medicinale noun         medicinal plant
angiosperm.angiosperme      noun         angiosperm
oak_tree.chene              noun         oak tree
pine_tree.pin               noun         pine tree
cash_crop.culture_rente     noun         cash crop
nerve_cell.cellule_nerveuse noun         nerve cell
cancer_cell.cellule_cancereuse noun         cancer cell
host_cell.cellule_hote      noun         host cell
t_cell.lymphocyte           noun         T cell
cell_membrane.membrane_cellulaire noun         cell membrane
cell_wall.paroi_cellulaire  noun         cell wall
brainstem.tronc_cerebral    noun         brainstem ; brain stem
hypothalamus.hypothalamus   noun         hypothalamus
epithelium.epithelium       noun         epithelium
clavicle.clavicule          noun         clavicle
spine.rachis                noun         spine cost=3/0
digestive_system.systeme_digestif noun         digestive system
respiratory_system.systeme_respiratoire noun         respiratory system
hind_leg.patte_arriere      noun         hind leg
front_leg.patte_avant       noun         front leg
dorsal_fin.nageoire_dorsale noun         dorsal fin
human_remains.restes_humains noun         human remains:plural
body_part.partie_corps      noun         body part
genetic_material.materiel_genetique noun         genetic material:mass
messenger_rna.arn_messager  noun         messenger RNA:mass
mrna.arnm                   noun         mRNA:mass
nucleic_acid.acide_nucleique noun         nucleic acid
immunoglobulin.immunoglobuline noun         immunoglobulin
nanoparticle.nanoparticule  noun         nanoparticle
hydroxide.hydroxyde         noun         hydroxide
creatinine.creatinine       noun         creatinine:mass
antiseptic.antiseptique_2   noun         antiseptic
mouthwash.bain_bouche       noun         mouthwash:mass
moisturizer.creme_hydratante noun         moisturizer
phlegm.mucosites            noun         phlegm:mass
salt_water.eau_salee        noun         salt water:mass ; saltwater:mass cost=3.5/0
bottled_water.eau_bouteille noun         bottled water:mass
groundwater.eaux_souterraines noun         groundwater:mass cost=3.5/0
volcanic_ash.cendres_volcaniques noun         volcanic ash:mass
molten_rock.roche_fusion    noun         molten rock:mass
sedimentary_rock.roche_sedimentaire noun         sedimentary rock
iron_ore.minerai_fer        noun         iron ore:mass
plastic_waste.dechets_plastiques noun         plastic waste:mass
fine_particle.particule_fine noun         fine particle
building_material.materiau_construction noun         building material
dark_energy.energie_noire   noun         dark energy:mass
insect_repellent.repulsif_anti_insectes noun         insect repellent:mass
infectious_disease.maladie_infectieuse noun         infectious disease
underlying_condition.pathologie_sous_jacente noun         underlying condition
respiratory_failure.insuffisance_respiratoire noun         respiratory failure:mass
liver_failure.insuffisance_hepatique noun         liver failure:mass
organ_failure.defaillance_organe noun         organ failure:mass
brain_injury.lesion_cerebrale noun         brain injury
altitude_sickness.mal_des_montagnes noun         altitude sickness:mass
dengue_fever.dengue         noun         dengue fever:mass
runny_nose.ecoulement_nasal noun         runny nose
broken_leg.jambe_cassee     noun         broken leg
hearing_impairment.deficience_auditive noun         hearing impairment
sleep_apnea.apnee_sommeil   noun         sleep apnea:mass
indigestion.indigestion     noun         indigestion:mass
overdose.surdosage          noun         overdose cost=3/0
emphysema.emphyseme         noun         emphysema:mass
pleurisy.pleuresie          noun         pleurisy:mass
asphyxia.asphyxie           noun         asphyxia:mass
anaphylaxis.anaphylaxie     noun         anaphylaxis:mass
hypotension.hypotension     noun         hypotension:mass
ischemia.ischemie           noun         ischemia:mass
myalgia.myalgie             noun         myalgia:mass
immunodeficiency.immunodeficience noun         immunodeficiency
undernutrition.denutrition  noun         undernutrition:mass
tingling.picotement         noun         tingling:mass
fibrillation.fibrillation   noun         fibrillation:mass
solar_flare.eruption_solaire noun         solar flare
lunar_eclipse.eclipse_lunaire noun         lunar eclipse
meteor_shower.pluie_meteores noun         meteor shower
volcanic_eruption.eruption_volcanique noun         volcanic eruption
tropical_storm.tempete_tropicale noun         tropical storm
sandstorm.tempete_sable     noun         sandstorm
mass_extinction.extinction_massive noun         mass extinction
sea_level_rise.elevation_niveau_mer noun         sea level rise:mass
moon_landing.alunissage     noun         moon landing
manned_flight.vol_habite    noun         manned flight
test_flight.vol_essai       noun         test flight
nuclear_test.essai_nucleaire noun         nuclear test
world_premiere.premiere_mondiale noun         world premiere
world_s_fair.exposition_universelle noun         world's fair ; World's Fair
film_festival.festival_cinema noun         film festival
music_festival.festival_musique noun         music festival
world_tour.tournee_mondiale noun         world tour
naval_battle.bataille_navale noun         naval battle
war_of_independence.guerre_independance noun         war of independence
religious_war.guerre_religion noun         religious war
thanksgiving.action_grace   noun         thanksgiving
through_ball.passe_profondeur noun         through ball
home_win.victoire_domicile  noun         home win
away_win.victoire_exterieur noun         away win
stage_win.victoire_etape    noun         stage win
playoff.barrage             noun         playoff ; play-off
qualifying_match.match_qualification noun         qualifying match ; qualifier cost=3.5/0
breeding_season.saison_reproduction noun         breeding season:time
mating_season.saison_des_amours noun         mating season:time
dry_season.saison_seche     noun         dry season:time
growing_season.saison_croissance noun         growing season:time
incubation_period.periode_incubation noun         incubation period:time
interwar_period.entre_deux_guerres noun         interwar period:time
postwar_period.apres_guerre noun         postwar period:time ; post-war period:time
colonial_era.epoque_coloniale noun         colonial era:time
roman_times.epoque_romaine  noun         Roman times:plural:time
modern_times.epoque_moderne noun         modern times:plural:time
early_days.debuts           noun         early days:plural:time
travel_time.temps_trajet    noun         travel time:time ; journey time:time
natural_resource.ressource_naturelle noun         natural resource
food_web.reseau_trophique   noun         food web
habitat_loss.perte_habitat  noun         habitat loss:mass
body_temperature.temperature_corporelle noun         body temperature
body_weight.poids_corporel  noun         body weight
immune_response.reponse_immunitaire noun         immune response
viral_load.charge_virale    noun         viral load
mortality_rate.taux_mortalite noun         mortality rate
survival_rate.taux_survie   noun         survival rate
literacy_rate.taux_alphabetisation noun         literacy rate
population_growth.croissance_demographique noun         population growth:mass
speed_of_sound.vitesse_son  noun         speed of sound
gravitational_wave.onde_gravitationnelle noun         gravitational wave
gravitational_pull.attraction_gravitationnelle noun         gravitational pull
cosmic_ray.rayon_cosmique   noun         cosmic ray
ocean_current.courant_marin noun         ocean current
air_pressure.pression_atmospherique noun         air pressure
weather_conditions.conditions_meteorologiques noun         weather conditions:plural
electric_current.courant_electrique noun         electric current
scientific_method.methode_scientifique noun         scientific method
theory_of_evolution.theorie_evolution noun         theory of evolution
life_form.forme_vie         noun         life form
echolocation.echolocalisation noun         echolocation:mass
logarithm.logarithme        noun         logarithm
meta_analysis.meta_analyse  noun         meta-analysis
pathogenicity.pathogenicite noun         pathogenicity:mass
transmissibility.transmissibilite noun         transmissibility:mass
telemedicine.telemedecine   noun         telemedicine:mass
miniaturization.miniaturisation noun         miniaturization
reversibility.reversibilite noun         reversibility:mass
thickening.epaississement   noun         thickening
thinning.amincissement      noun         thinning
excretion.excretion         noun         excretion
poultry_farming.aviculture  noun         poultry farming:mass
pastoralism.pastoralisme    noun         pastoralism:mass
mercantilism.mercantilisme  noun         mercantilism:mass
iconoclasm.iconoclasme      noun         iconoclasm:mass
calvinism.calvinisme        noun         Calvinism:mass
shinto.shintoisme           noun         Shinto:mass
sikhism.sikhisme            noun         Sikhism:mass
anti_semitism.anti_semitisme noun         anti-Semitism:mass cost=3/0
trekking.trekking           noun         trekking:mass
rock_art.art_rupestre       noun         rock art:mass
fine_art.beaux_arts         noun         fine art:mass
heavy_metal.heavy_metal     noun         heavy metal:mass
social_life.vie_sociale     noun         social life
culture_shock.choc_culturel noun         culture shock:mass
entry_visa.visa_entree      noun         entry visa
tourist_visa.visa_touristique noun         tourist visa
local_currency.monnaie_locale noun         local currency
bird_watching.observation_des_oiseaux noun         bird watching:mass ; birdwatching:mass
studio_album.album_studio   noun         studio album
debut_album.premier_album   noun         debut album
live_album.album_live       noun         live album
animated_film.film_animation noun         animated film
collection_of_poems.recueil_poemes noun         collection of poems
short_story_collection.recueil_nouvelles noun         short story collection
prose_poem.poeme_prose      noun         prose poem
scientific_journal.revue_scientifique noun         scientific journal
research_paper.article_recherche noun         research paper
preprint.prepublication     noun         preprint
stage_name.nom_scene        noun         stage name
common_name.nom_vernaculaire noun         common name
scientific_name.nom_scientifique noun         scientific name
writing_system.systeme_ecriture noun         writing system
fossil_record.registre_fossile noun         fossil record
satellite_image.image_satellite noun         satellite image
hunter_gatherer.chasseur_cueilleur noun         hunter-gatherer
early_human.premier_humain  noun         early human
indigenous_people.peuple_autochtone noun         indigenous people
head_of_the_family.chef_famille noun         head of the family
eldest_son.fils_aine        noun         eldest son
eldest_daughter.fille_ainee noun         eldest daughter
youngest_son.fils_cadet     noun         youngest son
younger_sister.soeur_cadette noun         younger sister
older_sister.soeur_ainee    noun         older sister ; elder sister
illegitimate_son.fils_naturel noun         illegitimate son
heir_to_the_throne.heritier_trone noun         heir to the throne
man_of_letters.homme_lettres noun         man of letters:plural="men of letters"
singer_songwriter.auteur_compositeur_interprete noun         singer-songwriter
lead_singer.chanteur_principal noun         lead singer
main_character.personnage_principal noun         main character
art_historian.historien_art noun         art historian
art_critic.critique_art     noun         art critic
professor_emeritus.professeur_emerite noun         professor emeritus
graduate_student.etudiant_diplome noun         graduate student
nobel_laureate.laureat_prix_nobel noun         Nobel laureate
brigadier_general.general_brigade noun         brigadier general
major_general.general_division noun         major general
fighter_pilot.pilote_chasse noun         fighter pilot
racing_cyclist.coureur_cycliste noun         racing cyclist
olympic_champion.champion_olympique noun         Olympic champion
silver_medalist.medaille_argent noun         silver medalist
bronze_medalist.medaille_bronze noun         bronze medalist
attacking_midfielder.milieu_offensif noun         attacking midfielder
defensive_midfielder.milieu_defensif noun         defensive midfielder
park_ranger.garde_forestier noun         park ranger
jobs.surname                name         Jobs cost=0.3/0
white.surname               name         White cost=0.3/0
green.surname               name         Green cost=0.3/0
black.surname               name         Black cost=0.3/0
gray.surname                name         Gray cost=0.3/0
grey.surname                name         Grey cost=0.3/0
young.surname               name         Young cost=0.3/0
miller.surname              name         Miller cost=0.3/0
sanders.surname             name         Sanders cost=0.3/0
chambers.surname            name         Chambers cost=0.3/0
foster.surname              name         Foster cost=0.3/0
marshall.surname            name         Marshall cost=0.3/0
knight.surname              name         Knight cost=0.3/0
wolf.surname                name         Wolf cost=0.3/0
lamb.surname                name         Lamb cost=0.3/0
bird.surname                name         Bird cost=0.3/0
winter.surname              name         Winter cost=0.3/0
summers.surname             name         Summers cost=0.3/0
sharp.surname               name         Sharp cost=0.3/0
strong.surname              name         Strong cost=0.3/0
hall.surname                name         Hall cost=0.3/0
reed.surname                name         Reed cost=0.3/0
moss.surname                name         Moss cost=0.3/0
bolt.surname                name         Bolt cost=0.3/0
musk.surname                name         Musk cost=0.3/0
tusk.surname                name         Tusk cost=0.3/0
cage.surname                name         Cage cost=0.3/0
dean.surname                name         Dean cost=0.3/0
grant.surname               name         Grant cost=0.3/0
chase.surname               name         Chase cost=0.3/0
drake.surname               name         Drake cost=0.3/0
hazard.surname              name         Hazard cost=0.3/0
sterling.surname            name         Sterling cost=0.3/0
barber.surname              name         Barber cost=0.3/0
weaver.surname              name         Weaver cost=0.3/0
carpenter.surname           name         Carpenter cost=0.3/0
shepherd.surname            name         Shepherd cost=0.3/0
farmer.surname              name         Farmer cost=0.3/0
gore.surname                name         Gore cost=0.3/0
kane.surname                name         Kane cost=0.3/0
sparks.surname              name         Sparks cost=0.3/0
spears.surname              name         Spears cost=0.3/0
cross.surname               name         Cross cost=0.3/0
booth.surname               name         Booth cost=0.3/0
marsh.surname               name         Marsh cost=0.3/0
nash.surname                name         Nash cost=0.3/0
rich.surname                name         Rich cost=0.3/0
hope.surname                name         Hope cost=0.3/0
faith.surname               name         Faith cost=0.3/0
grace.surname               name         Grace cost=0.3/0
holly.surname               name         Holly cost=0.3/0
ivy.surname                 name         Ivy cost=0.3/0
robin.surname               name         Robin cost=0.3/0
pat.surname                 name         Pat cost=0.3/0
sue.surname                 name         Sue cost=0.3/0
rob.surname                 name         Rob cost=0.3/0
ray.surname                 name         Ray cost=0.3/0
kit.surname                 name         Kit cost=0.3/0
don.surname                 name         Don cost=0.3/0
earl.surname                name         Earl cost=0.3/0
chuck.surname               name         Chuck cost=0.3/0
buck.surname                name         Buck cost=0.3/0
sandy.surname               name         Sandy cost=0.3/0
penny.surname               name         Penny cost=0.3/0
daisy.surname               name         Daisy cost=0.3/0
lily.surname                name         Lily cost=0.3/0
violet.surname              name         Violet cost=0.3/0
jasmine.surname             name         Jasmine cost=0.3/0
amber.surname               name         Amber cost=0.3/0
crystal.surname             name         Crystal cost=0.3/0
ruby.surname                name         Ruby cost=0.3/0
pearl.surname               name         Pearl cost=0.3/0
dawn.surname                name         Dawn cost=0.3/0
miles.surname               name         Miles cost=0.3/0
norm.surname                name         Norm cost=0.3/0
drew.surname                name         Drew cost=0.3/0
cliff.surname               name         Cliff cost=0.3/0
wade.surname                name         Wade cost=0.3/0
tiger.surname               name         Tiger cost=0.3/0
giants.team                 name         Giants:the:plural cost=1/0 ; Giants:plural cost=1/3
rangers.team                name         Rangers:the:plural cost=1/0 ; Rangers:plural cost=1/3
lakers.team                 name         Lakers:the:plural cost=1/0 ; Lakers:plural cost=1/3
bulls.team                  name         Bulls:the:plural cost=1/0 ; Bulls:plural cost=1/3
bears.team                  name         Bears:the:plural cost=1/0 ; Bears:plural cost=1/3
eagles.team                 name         Eagles:the:plural cost=1/0 ; Eagles:plural cost=1/3
patriots.team               name         Patriots:the:plural cost=1/0 ; Patriots:plural cost=1/3
warriors.team               name         Warriors:the:plural cost=1/0 ; Warriors:plural cost=1/3
rockets.team                name         Rockets:the:plural cost=1/0 ; Rockets:plural cost=1/3
saints.team                 name         Saints:the:plural cost=1/0 ; Saints:plural cost=1/3
cowboys.team                name         Cowboys:the:plural cost=1/0 ; Cowboys:plural cost=1/3
cardinals.team              name         Cardinals:the:plural cost=1/0 ; Cardinals:plural cost=1/3
tigers.team                 name         Tigers:the:plural cost=1/0 ; Tigers:plural cost=1/3
lions.team                  name         Lions:the:plural cost=1/0 ; Lions:plural cost=1/3
jets.team                   name         Jets:the:plural cost=1/0 ; Jets:plural cost=1/3
sharks.team                 name         Sharks:the:plural cost=1/0 ; Sharks:plural cost=1/3
penguins.team               name         Penguins:the:plural cost=1/0 ; Penguins:plural cost=1/3
ravens.team                 name         Ravens:the:plural cost=1/0 ; Ravens:plural cost=1/3
falcons.team                name         Falcons:the:plural cost=1/0 ; Falcons:plural cost=1/3
dolphins.team               name         Dolphins:the:plural cost=1/0 ; Dolphins:plural cost=1/3
yankees.team                name         Yankees:the:plural cost=1/0 ; Yankees:plural cost=1/3
spurs.team                  name         Spurs:the:plural cost=1/0 ; Spurs:plural cost=1/3
nuggets.team                name         Nuggets:the:plural cost=1/0 ; Nuggets:plural cost=1/3
wolves.team                 name         Wolves:the:plural cost=1/0 ; Wolves:plural cost=1/3
panthers.team               name         Panthers:the:plural cost=1/0 ; Panthers:plural cost=1/3
chiefs.team                 name         Chiefs:the:plural cost=1/0 ; Chiefs:plural cost=1/3
raiders.team                name         Raiders:the:plural cost=1/0 ; Raiders:plural cost=1/3
bucks.team                  name         Bucks:the:plural cost=1/0 ; Bucks:plural cost=1/3
hawks.team                  name         Hawks:the:plural cost=1/0 ; Hawks:plural cost=1/3
guardian.title              name         Guardian:the cost=0.5/0 ; The Guardian cost=0/2
telegraph.title             name         Telegraph:the cost=0.5/0 ; The Telegraph cost=0/2
sunday_telegraph.title      name         Sunday Telegraph:the cost=0.5/0 ; The Sunday Telegraph cost=0/2
daily_telegraph.title       name         Daily Telegraph:the cost=0.5/0 ; The Daily Telegraph cost=0/2
independent.title           name         Independent:the cost=0.5/0 ; The Independent cost=0/2
times.title                 name         Times:the cost=0.5/0 ; The Times cost=0/2
observer.title              name         Observer:the cost=0.5/0 ; The Observer cost=0/2
economist.title             name         Economist:the cost=0.5/0 ; The Economist cost=0/2
new_york_post.title         name         New York Post:the cost=0.5/0 ; The New York Post cost=0/2
los_angeles_times.title     name         Los Angeles Times:the cost=0.5/0 ; The Los Angeles Times cost=0/2
daily_mirror.title          name         Daily Mirror:the cost=0.5/0 ; The Daily Mirror cost=0/2
lancet.title                name         Lancet:the cost=0.5/0 ; The Lancet cost=0/2
national_trust.title        name         National Trust:the cost=0.5/0 ; The National Trust cost=0/2
national_geographic.title   name         National Geographic:the cost=0.5/0 ; The National Geographic cost=0/2
british_museum.title        name         British Museum:the cost=0.5/0 ; The British Museum cost=0/2
