# Earth and sky.
mountain_peak.sommet        noun         mountain peak
mountainside.flanc_de_montagne noun         mountainside
mountaintop.sommet_de_la_montagne noun         mountaintop cost=1.5/0
hilltop.sommet_de_la_colline noun         hilltop cost=1.5/0
foothills.contrefort        noun         foothills:plural
cliff_face.paroi_rocheuse   noun         cliff face ; rock face
rock_formation.formation_rocheuse noun         rock formation
tree_line.limite_des_arbres noun         tree line
snow_line.limite_des_neiges noun         snow line
river_mouth.embouchure      noun         river mouth
riverbed.lit_de_la_riviere  noun         riverbed ; river bed
headwaters.cours_superieur  noun         headwaters:plural
watering_hole.point_d_eau   noun         watering hole ; waterhole
salt_lake.lac_sale          noun         salt lake
salt_flat.desert_de_sel     noun         salt flat
peat_bog.tourbiere          noun         peat bog
crater_lake.lac_de_cratere  noun         crater lake
lakeshore.bord_du_lac       noun         lakeshore ; lakeside
sandbank.banc_de_sable      noun         sandbank ; sandbar
barrier_reef.barriere_de_corail noun         barrier reef
continental_shelf.plateau_continental noun         continental shelf cost=1.5/0
ocean_trench.fosse_oceanique noun         ocean trench
deep_sea.eau_profonde       noun         deep sea
high_seas.haute_mer         noun         high seas:plural
landmass.masse_continentale noun         landmass ; land mass
island_chain.chapelet_d_iles noun         island chain
island_nation.etat_insulaire noun         island nation
landlocked_country.pays_enclave noun         landlocked country
ice_shelf.plateforme_de_glace noun         ice shelf cost=1.5/0
ice_floe.plaque_de_glace    noun         ice floe
crevasse.crevasse           noun         crevasse
permafrost.pergelisol       noun         permafrost:mass
arctic_circle.cercle_polaire_arctique noun         Arctic Circle
northern_hemisphere.hemisphere_nord noun         northern hemisphere
southern_hemisphere.hemisphere_sud noun         southern hemisphere
earth_s_crust.croute_terrestre_2 noun         earth's crust
subduction_zone.zone_de_subduction noun         subduction zone
magma_chamber.chambre_magmatique noun         magma chamber
hydrothermal_vent.cheminee_hydrothermale noun         hydrothermal vent
caldera.caldeira            noun         caldera
sinkhole.doline             noun         sinkhole cost=1.5/0
grotto.grotte               noun         grotto
cloud_forest.foret_de_nuages noun         cloud forest
old_growth_forest.foret_primaire noun         old-growth forest
pine_forest.foret_de_pins   noun         pine forest
undergrowth.sous_bois       noun         undergrowth:mass
thicket.fourre              noun         thicket
hedgerow.haie               noun         hedgerow
arable_land.terre_arable    noun         arable land:uncountable
grazing_land.paturage       noun         grazing land:uncountable
rice_field.riziere          noun         rice field ; rice paddy ; paddy field cost=1.5/0
cornfield.champ_de_mais     noun         cornfield
olive_grove.oliveraie       noun         olive grove
breeding_ground.lieu_de_reproduction noun         breeding ground cost=1.5/0
feeding_ground.zone_d_alimentation noun         feeding ground
fishing_ground.zone_de_peche noun         fishing ground
home_range.domaine_vital    noun         home range
natural_habitat.habitat_naturel noun         natural habitat cost=1.5/0
biome.biome                 noun         biome
upper_atmosphere.haute_atmosphere noun         upper atmosphere
stratosphere.stratosphere   noun         stratosphere
launch_site.site_de_lancement noun         launch site
landing_site.site_d_atterrissage noun         landing site
impact_crater.cratere_d_impact noun         impact crater
brown_dwarf.naine_brune     noun         brown dwarf
galaxy_cluster.amas_de_galaxies noun         galaxy cluster
pulsar.pulsar               noun         pulsar
sunspot.tache_solaire       noun         sunspot
new_moon.nouvelle_lune      noun         new moon
crescent_moon.croissant_de_lune noun         crescent moon
event_horizon.horizon_des_evenements noun         event horizon
heavy_snow.forte_chute_de_neige noun         heavy snow:uncountable
ice_storm.tempete_de_verglas noun         ice storm
hailstorm.tempete_de_grele  noun         hailstorm cost=1.5/0
dust_storm.tempete_de_poussiere noun         dust storm
squall.bourrasque           noun         squall
high_wind.vent_fort         noun         high wind ; strong wind
gale_force_wind.vent_de_tempete noun         gale-force wind
prevailing_wind.vent_dominant noun         prevailing wind
headwind.vent_contraire     noun         headwind
sea_breeze.brise_marine     noun         sea breeze
solar_wind.vent_solaire     noun         solar wind
jet_stream.courant_jet      noun         jet stream
rip_current.courant_d_arrachement noun         rip current ; riptide
rough_sea.mer_agitee        noun         rough sea
dry_spell.periode_de_secheresse noun         dry spell
cold_front.front_froid      noun         cold front
warm_front.front_chaud      noun         warm front
freezing_rain.pluie_verglacante noun         freezing rain:mass
torrential_rain.pluie_torrentielle noun         torrential rain
sleet.neige_fondue          noun         sleet:mass
snowmelt.fonte_des_neiges   noun         snowmelt:mass
lightning_strike.impact_de_foudre noun         lightning strike
midnight_sun.soleil_de_minuit noun         midnight sun
polar_night.nuit_polaire    noun         polar night
bushfire.feu_de_brousse     noun         bushfire ; brush fire
food_shortage.penurie_alimentaire noun         food shortage cost=1.5/0
crop_failure.mauvaise_recolte noun         crop failure
train_crash.accident_de_train noun         train crash
derailment.deraillement     noun         derailment
engine_failure.panne_de_moteur noun         engine failure
nuclear_meltdown.fusion_du_coeur noun         nuclear meltdown
soil_erosion.erosion_des_sols noun         soil erosion:mass
weathering.alteration       noun         weathering:mass
coral_bleaching.blanchissement_des_coraux noun         coral bleaching:mass
algal_bloom.proliferation_d_algues noun         algal bloom
light_pollution.pollution_lumineuse noun         light pollution:mass
water_pollution.pollution_de_l_eau noun         water pollution:mass
water_cycle.cycle_de_l_eau  noun         water cycle
carbon_cycle.cycle_du_carbone noun         carbon cycle
space_flight.vol_spatial    noun         space flight ; spaceflight cost=1.5/0
space_mission.mission_spatiale noun         space mission
space_exploration.exploration_spatiale noun         space exploration:mass
space_race.course_a_l_espace noun         space race
maiden_flight.vol_inaugural noun         maiden flight
liftoff.decollage           noun         liftoff
flyby.survol                noun         flyby
reentry.rentree_atmospherique noun         reentry ; re-entry
nuclear_fission.fission_nucleaire noun         nuclear fission:mass
radioactive_decay.desintegration_radioactive noun         radioactive decay:mass
electric_shock.choc_electrique noun         electric shock cost=1.5/0
light_wave.onde_lumineuse   noun         light wave
sonic_boom.bang_supersonique noun         sonic boom
selective_breeding.elevage_selectif noun         selective breeding:mass
captive_breeding.elevage_en_captivite noun         captive breeding:mass
gene_editing.edition_genomique noun         gene editing:mass
desalination.dessalement    noun         desalination:mass
domestication.domestication noun         domestication:mass
overgrazing.surpaturage     noun         overgrazing:mass
crop_rotation.rotation_des_cultures noun         crop rotation:mass
subsistence_farming.agriculture_de_subsistance noun         subsistence farming:mass
animal_husbandry.elevage    noun         animal husbandry:mass
heat_transfer.transfert_de_chaleur noun         heat transfer:mass
heat_loss.perte_de_chaleur  noun         heat loss:mass
trial_and_error.tatonnement noun         trial and error:uncountable
thought_experiment.experience_de_pensee noun         thought experiment
black_ice.verglas           noun         black ice:mass
dry_ice.glace_carbonique    noun         dry ice:mass
powder_snow.poudreuse       noun         powder snow:mass
meltwater.eau_de_fonte      noun         meltwater:mass
brackish_water.eau_saumatre noun         brackish water:mass
standing_water.eau_stagnante noun         standing water:mass ; stagnant water:mass
liquid_water.eau_liquide    noun         liquid water:mass
volcanic_ash.cendre_volcanique noun         volcanic ash:uncountable cost=1.5/0
igneous_rock.roche_magmatique noun         igneous rock
bedrock.substrat_rocheux    noun         bedrock:mass cost=1.5/0
topsoil.couche_arable       noun         topsoil:mass
quicksand.sable_mouvant     noun         quicksand:uncountable
driftwood.bois_flotte       noun         driftwood:mass
sawdust.sciure              noun         sawdust:mass
beeswax.cire_d_abeille      noun         beeswax:mass
jet_fuel.kerosene           noun         jet fuel:mass
rocket_fuel.carburant_de_fusee noun         rocket fuel:mass
noble_gas.gaz_noble         noun         noble gas
calcium_carbonate.carbonate_de_calcium noun         calcium carbonate:mass
lactic_acid.acide_lactique  noun         lactic acid:mass
antimatter.antimatiere      noun         antimatter:mass
waste_product.dechet        noun         waste product
space_debris.debris_spatial noun         space debris:uncountable
chlorophyll.chlorophylle    noun         chlorophyll:mass
melanin.melanine            noun         melanin:mass
keratin.keratine            noun         keratin:mass
argon.argon                 noun         argon:mass
boron.bore                  noun         boron:mass
radium.radium               noun         radium:mass
thorium.thorium             noun         thorium:mass
iridium.iridium             noun         iridium:mass
fluorine.fluor              noun         fluorine:mass
deuterium.deuterium         noun         deuterium:mass
butane.butane               noun         butane:mass
bitumen.bitume              noun         bitumen:mass
bauxite.bauxite             noun         bauxite:mass
alabaster.albatre           noun         alabaster:mass
pewter.etain                noun         pewter:mass
stucco.stuc                 noun         stucco:mass
teak.teck                   noun         teak:mass
ingot.lingot                noun         ingot
boson.boson                 noun         boson
positron.positon            noun         positron
raindrop.goutte_de_pluie    noun         raindrop
icicle.stalactite_de_glace  noun         icicle
snowdrift.congere           noun         snowdrift
hailstone.grelon            noun         hailstone
storm_cloud.nuage_d_orage   noun         storm cloud
ash_cloud.nuage_de_cendres  noun         ash cloud
building_block.element_constitutif noun         building block cost=1.5/0
weather_condition.condition_meteorologique noun         weather condition
weather_pattern.regime_meteorologique noun         weather pattern
cold_weather.temps_froid    noun         cold weather:mass
hot_weather.temps_chaud     noun         hot weather:mass ; warm weather:mass
severe_weather.intemperie   noun         severe weather:uncountable
extreme_weather.phenomene_meteorologique_extreme noun         extreme weather:uncountable
weather_report.bulletin_meteo noun         weather report
weather_warning.alerte_meteo noun         weather warning
wind_chill.refroidissement_eolien noun         wind chill:mass
air_mass.masse_d_air        noun         air mass
cloud_cover.couverture_nuageuse noun         cloud cover:mass
snow_cover.couverture_neigeuse noun         snow cover:mass
annual_rainfall.precipitation_annuelle noun         annual rainfall:uncountable
body_heat.chaleur_corporelle noun         body heat:mass
water_level.niveau_de_l_eau noun         water level
ground_level.niveau_du_sol  noun         ground level:mass
land_area.superficie_terrestre noun         land area
richter_scale.echelle_de_richter noun         Richter scale
seismic_activity.activite_sismique noun         seismic activity:mass
gravitational_field.champ_gravitationnel noun         gravitational field
zero_gravity.apesanteur     noun         zero gravity:mass ; weightlessness:mass cost=1.5/0
escape_velocity.vitesse_de_liberation noun         escape velocity
hydroelectric_power.energie_hydroelectrique noun         hydroelectric power:mass ; hydropower:mass cost=1.5/0
steam_power.vapeur          noun         steam power:mass
energy_source.source_d_energie noun         energy source ; power source
light_source.source_lumineuse noun         light source cost=1.5/0
heat_source.source_de_chaleur noun         heat source
food_source.source_de_nourriture noun         food source
water_source.source_d_eau   noun         water source cost=1.5/0
electric_charge.charge_electrique noun         electric charge
static_electricity.electricite_statique noun         static electricity:mass
air_resistance.resistance_de_l_air noun         air resistance:mass
visible_light.lumiere_visible noun         visible light:mass
ultraviolet_light.lumiere_ultraviolette noun         ultraviolet light:mass
light_beam.faisceau_lumineux noun         light beam ; beam* of light
laser_beam.faisceau_laser   noun         laser beam
state_of_matter.etat_de_la_matiere noun         state* of matter
life_science.science_de_la_vie noun         life science
earth_science.science_de_la_terre noun         earth science
aerodynamics.aerodynamique  noun         aerodynamics:mass
oceanography.oceanographie  noun         oceanography:mass
hydrology.hydrologie        noun         hydrology:mass
entomology.entomologie      noun         entomology:mass
scientific_community.communaute_scientifique noun         scientific community
research_paper.article_scientifique noun         research paper cost=1.5/0 ; scientific paper
common_ancestor.ancetre_commun noun         common ancestor
gene_pool.patrimoine_genetique noun         gene pool
genetic_makeup.patrimoine_genetique noun         genetic makeup
plant_life.vie_vegetale     noun         plant life:mass
animal_life.vie_animale     noun         animal life:mass
natural_world.monde_naturel noun         natural world
wingspan.envergure          noun         wingspan
sense_of_touch.sens_du_toucher noun         sense* of touch
sense_of_direction.sens_de_l_orientation noun         sense* of direction
night_vision.vision_nocturne noun         night vision:mass
defense_mechanism.mecanisme_de_defense noun         defense mechanism
pecking_order.hierarchie    noun         pecking order
courtship_display.parade_nuptiale noun         courtship display
birdsong.chant_des_oiseaux  noun         birdsong:mass
monsoon_season.saison_de_la_mousson noun         monsoon season:time
hurricane_season.saison_des_ouragans noun         hurricane season:time
hunting_season.saison_de_la_chasse noun         hunting season:time
winter_solstice.solstice_d_hiver noun         winter solstice:time
summer_solstice.solstice_d_ete noun         summer solstice:time
gestation_period.periode_de_gestation noun         gestation period:time
songbird.oiseau_chanteur    noun         songbird
wading_bird.echassier       noun         wading bird
waterfowl.oiseau_aquatique  noun         waterfowl:plural
apex_predator.superpredateur noun         apex predator ; top predator
farm_animal.animal_de_ferme noun         farm animal
pack_animal.bete_de_somme   noun         pack animal
dairy_cow.vache_laitiere    noun         dairy cow
big_game.gros_gibier        noun         big game:mass
arctic_fox.renard_polaire   noun         arctic fox
red_deer.cerf_elaphe        noun         red deer:plural="red deer"
roe_deer.chevreuil          noun         roe deer:plural="roe deer"
mountain_goat.chevre_de_montagne noun         mountain goat
water_buffalo.buffle_d_eau  noun         water buffalo
musk_ox.boeuf_musque        noun         musk ox:plural="musk oxen"
wildebeest.gnou             noun         wildebeest
warthog.phacochere          noun         warthog
woolly_mammoth.mammouth_laineux noun         woolly mammoth
prairie_dog.chien_de_prairie noun         prairie dog
sea_otter.loutre_de_mer     noun         sea otter
elephant_seal.elephant_de_mer noun         elephant seal
porpoise.marsouin           noun         porpoise
whale_shark.requin_baleine  noun         whale shark
hammerhead_shark.requin_marteau noun         hammerhead shark
manta_ray.raie_manta        noun         manta ray
swordfish.espadon           noun         swordfish:plural=swordfish
halibut.fletan              noun         halibut
piranha.piranha             noun         piranha
hermit_crab.bernard_l_ermite noun         hermit crab
cuttlefish.seiche           noun         cuttlefish:plural=cuttlefish
krill.krill                 noun         krill:mass
barn_owl.chouette_effraie   noun         barn owl
puffin.macareux             noun         puffin
tern.sterne                 noun         tern
cormorant.cormoran          noun         cormorant
thrush.grive                noun         thrush
emu.emeu                    noun         emu
cockatoo.cacatoes           noun         cockatoo
iguana.iguane               noun         iguana
bedbug.punaise_de_lit       noun         bedbug ; bed bug
praying_mantis.mante_religieuse noun         praying mantis
silkworm.ver_a_soie         noun         silkworm
tapeworm.tenia              noun         tapeworm
midge.moucheron             noun         midge
arthropod.arthropode        noun         arthropod
marsupial.marsupial         noun         marsupial
platypus.ornithorynque      noun         platypus
armadillo.tatou             noun         armadillo
meerkat.suricate            noun         meerkat
mongoose.mangouste          noun         mongoose
shrew.musaraigne            noun         shrew
vole.campagnol              noun         vole
ibex.bouquetin              noun         ibex
bonobo.bonobo               noun         bonobo
lioness.lionne              noun         lioness
heifer.genisse              noun         heifer
hatchling.nouveau_ne        noun         hatchling
pupa.nymphe                 noun         pupa:plural=pupae
chrysalis.chrysalide        noun         chrysalis
pollinator.pollinisateur    noun         pollinator
omnivore.omnivore           noun         omnivore
hominid.hominide            noun         hominid
tyrannosaurus.tyrannosaure  noun         tyrannosaurus
native_species.espece_indigene noun         native species:plural="native species"
plant_species.espece_vegetale noun         plant species:plural="plant species"
animal_species.espece_animale noun         animal species:plural="animal species"
bird_species.espece_d_oiseaux noun         bird species:plural="bird species"
school_of_fish.banc_de_poissons noun         school* of fish
flock_of_birds.volee_d_oiseaux noun         flock* of birds
wolf_pack.meute_de_loups    noun         wolf pack
seashell.coquillage         noun         seashell
eggshell.coquille_d_oeuf    noun         eggshell
exoskeleton.exosquelette    noun         exoskeleton
blubber.graisse             noun         blubber:mass
organelle.organite          noun         organelle
chloroplast.chloroplaste    noun         chloroplast
houseplant.plante_d_interieur noun         houseplant
cherry_blossom.fleur_de_cerisier noun         cherry blossom
date_palm.palmier_dattier   noun         date palm
baobab.baobab               noun         baobab
larch.meleze                noun         larch
sycamore.sycomore           noun         sycamore
sapling.jeune_arbre         noun         sapling
tree_ring.cerne             noun         tree ring
sorghum.sorgho              noun         sorghum:mass
cash_crop.culture_commerciale noun         cash crop cost=1.5/0
grapevine.vigne             noun         grapevine
water_lily.nenuphar         noun         water lily
poison_ivy.sumac_veneneux   noun         poison ivy:mass
honeysuckle.chevrefeuille   noun         honeysuckle
peony.pivoine               noun         peony
chrysanthemum.chrysantheme  noun         chrysanthemum
hyacinth.jacinthe           noun         hyacinth
hydrangea.hortensia         noun         hydrangea
primrose.primevere          noun         primrose
kelp.varech                 noun         kelp:mass
phytoplankton.phytoplancton noun         phytoplankton:mass
rhizome.rhizome             noun         rhizome
space_telescope.telescope_spatial noun         space telescope
radio_telescope.radiotelescope noun         radio telescope
orbiter.orbiteur            noun         orbiter
launch_vehicle.lanceur      noun         launch vehicle
heat_shield.bouclier_thermique noun         heat shield
weather_station.station_meteorologique noun         weather station
weather_satellite.satellite_meteorologique noun         weather satellite
collider.collisionneur      noun         collider
solar_cell.cellule_solaire  noun         solar cell
electric_motor.moteur_electrique noun         electric motor
power_line.ligne_electrique noun         power line
water_wheel.roue_a_aubes    noun         water wheel
sea_wall.digue              noun         sea wall ; seawall ; breakwater
sundial.cadran_solaire      noun         sundial
gyroscope.gyroscope         noun         gyroscope
abacus.boulier              noun         abacus
anode.anode                 noun         anode
alternator.alternateur      noun         alternator
inverter.onduleur           noun         inverter
detonator.detonateur        noun         detonator
wheelbarrow.brouette        noun         wheelbarrow
scythe.faux                 noun         scythe
cistern.citerne             noun         cistern
streetlight.lampadaire      noun         streetlight
joystick.manette            noun         joystick
game_console.console_de_jeux noun         game console
flat_screen.ecran_plat      noun         flat screen
moving_part.piece_mobile    noun         moving part
mountain_chain.chaine_de_montagnes noun         mountain chain
pack_ice.banquise           noun         pack ice:mass
lava_flow.coulee_de_lave    noun         lava flow
launchpad.pas_de_tir        noun         launchpad
heavenly_body.corps_celeste noun         heavenly body
wind_gust.rafale_de_vent    noun         wind gust
cold_spell.vague_de_froid   noun         cold spell
cold_wave.vague_de_froid    noun         cold wave
bolt_of_lightning.eclair    noun         bolt* of lightning
aurora_borealis.aurore_boreale noun         aurora borealis
rockfall.eboulement         noun         rockfall
air_crash.accident_d_avion  noun         air crash
shockwave.onde_de_choc      noun         shockwave
radiocarbon_dating.datation_au_carbone noun         radiocarbon dating:mass
exhaust_fumes.gaz_d_echappement noun         exhaust fumes:plural
gravitational_attraction.attraction_gravitationnelle noun         gravitational attraction
electrical_grid.reseau_electrique noun         electrical grid
wet_season.saison_des_pluies noun         wet season:time
big_cat.grand_felin         noun         big cat cost=1.5/0
orca.orque                  noun         orca
cobweb.toile_d_araignee     noun         cobweb
foreleg.patte_avant         noun         foreleg
sequoia.sequoia             noun         sequoia
