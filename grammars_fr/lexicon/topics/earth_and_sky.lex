# Earth and sky.
mountain_peak.sommet        noun         sommet:masc cost=4/0
mountainside.flanc_de_montagne noun         flanc de montagne:masc
mountaintop.sommet_de_la_montagne noun         sommet de la montagne:masc
hilltop.sommet_de_la_colline noun         sommet de la colline:masc
foothills.contrefort        noun         contrefort:masc:plural cost=4/0
cliff_face.paroi_rocheuse   noun         paroi* rocheuse*:fem
rock_formation.formation_rocheuse noun         formation* rocheuse*:fem
tree_line.limite_des_arbres noun         limite des arbres:fem
snow_line.limite_des_neiges noun         limite des neiges:fem
river_mouth.embouchure      noun         embouchure:fem cost=4/0
riverbed.lit_de_la_riviere  noun         lit de la rivière:masc
headwaters.cours_superieur  noun         cours* supérieur*:masc
watering_hole.point_d_eau   noun         point d'eau:masc cost=4/0
salt_lake.lac_sale          noun         lac* salé*:masc
salt_flat.desert_de_sel     noun         désert de sel:masc
peat_bog.tourbiere          noun         tourbière:fem cost=4/0
crater_lake.lac_de_cratere  noun         lac de cratère:masc
lakeshore.bord_du_lac       noun         bord du lac:masc
sandbank.banc_de_sable      noun         banc de sable:masc
barrier_reef.barriere_de_corail noun         barrière de corail:fem
continental_shelf.plateau_continental noun         plateau* continental*:masc cost=4/0
ocean_trench.fosse_oceanique noun         fosse* océanique*:fem
deep_sea.eau_profonde       noun         eau* profonde*:fem:plural
high_seas.haute_mer         noun         haute* mer*:fem
landmass.masse_continentale noun         masse* continentale*:fem
island_chain.chapelet_d_iles noun         chapelet d'îles:masc
island_nation.etat_insulaire noun         État* insulaire*:masc
landlocked_country.pays_enclave noun         pays* enclavé*:masc
ice_shelf.plateforme_de_glace noun         plateforme de glace:fem
ice_floe.plaque_de_glace    noun         plaque de glace:fem
crevasse.crevasse           noun         crevasse:fem
permafrost.pergelisol       noun         pergélisol:masc:mass
arctic_circle.cercle_polaire_arctique noun         cercle* polaire* arctique*:masc
northern_hemisphere.hemisphere_nord noun         hémisphère nord:masc
southern_hemisphere.hemisphere_sud noun         hémisphère sud:masc
earth_s_crust.croute_terrestre_2 noun         croûte* terrestre*:fem cost=4/0
subduction_zone.zone_de_subduction noun         zone de subduction:fem
magma_chamber.chambre_magmatique noun         chambre* magmatique*:fem
hydrothermal_vent.cheminee_hydrothermale noun         cheminée* hydrothermale*:fem
caldera.caldeira            noun         caldeira:fem
sinkhole.doline             noun         doline:fem
grotto.grotte               noun         grotte:fem cost=4/0
cloud_forest.foret_de_nuages noun         forêt de nuages:fem
old_growth_forest.foret_primaire noun         forêt* primaire*:fem
pine_forest.foret_de_pins   noun         forêt de pins:fem
undergrowth.sous_bois       noun         sous-bois:masc:mass
thicket.fourre              noun         fourré:masc
hedgerow.haie               noun         haie:fem cost=4/0
arable_land.terre_arable    noun         terre* arable*:fem:plural
grazing_land.paturage       noun         pâturage:masc:plural cost=4/0
rice_field.riziere          noun         rizière:fem cost=4/0
cornfield.champ_de_mais     noun         champ de maïs:masc
olive_grove.oliveraie       noun         oliveraie:fem
breeding_ground.lieu_de_reproduction noun         lieu de reproduction:masc
feeding_ground.zone_d_alimentation noun         zone d'alimentation:fem
fishing_ground.zone_de_peche noun         zone de pêche:fem
home_range.domaine_vital    noun         domaine* vital*:masc
natural_habitat.habitat_naturel noun         habitat* naturel*:masc
biome.biome                 noun         biome:masc
upper_atmosphere.haute_atmosphere noun         haute* atmosphère*:fem
stratosphere.stratosphere   noun         stratosphère:fem
launch_site.site_de_lancement noun         site de lancement:masc
landing_site.site_d_atterrissage noun         site d'atterrissage:masc
impact_crater.cratere_d_impact noun         cratère d'impact:masc
brown_dwarf.naine_brune     noun         naine* brune*:fem
galaxy_cluster.amas_de_galaxies noun         amas de galaxies:masc
pulsar.pulsar               noun         pulsar:masc
sunspot.tache_solaire       noun         tache* solaire*:fem
new_moon.nouvelle_lune      noun         nouvelle* lune*:fem
crescent_moon.croissant_de_lune noun         croissant de lune:masc
event_horizon.horizon_des_evenements noun         horizon des événements:masc
heavy_snow.forte_chute_de_neige noun         forte* chute* de neige:fem:plural
ice_storm.tempete_de_verglas noun         tempête de verglas:fem
hailstorm.tempete_de_grele  noun         tempête de grêle:fem
dust_storm.tempete_de_poussiere noun         tempête de poussière:fem
squall.bourrasque           noun         bourrasque:fem cost=4/0
high_wind.vent_fort         noun         vent* fort*:masc ; vent* violent*:masc
gale_force_wind.vent_de_tempete noun         vent de tempête:masc
prevailing_wind.vent_dominant noun         vent* dominant*:masc
headwind.vent_contraire     noun         vent* contraire*:masc
sea_breeze.brise_marine     noun         brise* marine*:fem
solar_wind.vent_solaire     noun         vent* solaire*:masc
jet_stream.courant_jet      noun         courant-jet:masc
rip_current.courant_d_arrachement noun         courant d'arrachement:masc
rough_sea.mer_agitee        noun         mer* agitée*:fem
dry_spell.periode_de_secheresse noun         période de sécheresse:fem
cold_front.front_froid      noun         front* froid*:masc
warm_front.front_chaud      noun         front* chaud*:masc
freezing_rain.pluie_verglacante noun         pluie* verglaçante*:fem:mass
torrential_rain.pluie_torrentielle noun         pluie* torrentielle*:fem cost=4/0
sleet.neige_fondue          noun         neige* fondue*:fem:mass cost=4/0
snowmelt.fonte_des_neiges   noun         fonte des neiges:fem:mass
lightning_strike.impact_de_foudre noun         impact de foudre:masc
midnight_sun.soleil_de_minuit noun         soleil de minuit:masc
polar_night.nuit_polaire    noun         nuit* polaire*:fem
bushfire.feu_de_brousse     noun         feu de brousse:masc
food_shortage.penurie_alimentaire noun         pénurie* alimentaire*:fem
crop_failure.mauvaise_recolte noun         mauvaise* récolte*:fem
train_crash.accident_de_train noun         accident de train:masc
derailment.deraillement     noun         déraillement:masc
engine_failure.panne_de_moteur noun         panne de moteur:fem
nuclear_meltdown.fusion_du_coeur noun         fusion du cœur:fem cost=4/0
soil_erosion.erosion_des_sols noun         érosion des sols:fem:mass
weathering.alteration       noun         altération:fem:mass cost=4/0
coral_bleaching.blanchissement_des_coraux noun         blanchissement des coraux:masc:mass
algal_bloom.proliferation_d_algues noun         prolifération d'algues:fem
light_pollution.pollution_lumineuse noun         pollution* lumineuse*:fem:mass
water_pollution.pollution_de_l_eau noun         pollution de l'eau:fem:mass
water_cycle.cycle_de_l_eau  noun         cycle de l'eau:masc
carbon_cycle.cycle_du_carbone noun         cycle du carbone:masc
space_flight.vol_spatial    noun         vol* spatial*:masc cost=4/0
space_mission.mission_spatiale noun         mission* spatiale*:fem
space_exploration.exploration_spatiale noun         exploration* spatiale*:fem:mass
space_race.course_a_l_espace noun         course à l'espace:fem
maiden_flight.vol_inaugural noun         vol* inaugural*:masc
liftoff.decollage           noun         décollage:masc cost=4/0
flyby.survol                noun         survol:masc cost=4/0
reentry.rentree_atmospherique noun         rentrée* atmosphérique*:fem
nuclear_fission.fission_nucleaire noun         fission* nucléaire*:fem:mass
radioactive_decay.desintegration_radioactive noun         désintégration* radioactive*:fem:mass
electric_shock.choc_electrique noun         choc* électrique*:masc
light_wave.onde_lumineuse   noun         onde* lumineuse*:fem
sonic_boom.bang_supersonique noun         bang* supersonique*:masc
selective_breeding.elevage_selectif noun         élevage* sélectif*:masc:mass
captive_breeding.elevage_en_captivite noun         élevage en captivité:masc:mass
gene_editing.edition_genomique noun         édition* génomique*:fem:mass
desalination.dessalement    noun         dessalement:masc:mass
domestication.domestication noun         domestication:fem:mass
overgrazing.surpaturage     noun         surpâturage:masc:mass
crop_rotation.rotation_des_cultures noun         rotation des cultures:fem:mass
subsistence_farming.agriculture_de_subsistance noun         agriculture de subsistance:fem:mass
animal_husbandry.elevage    noun         élevage:masc:mass cost=4/0
heat_transfer.transfert_de_chaleur noun         transfert de chaleur:masc:mass
heat_loss.perte_de_chaleur  noun         perte de chaleur:fem:mass
trial_and_error.tatonnement noun         tâtonnement:masc:plural
thought_experiment.experience_de_pensee noun         expérience de pensée:fem
black_ice.verglas           noun         verglas:masc:mass cost=4/0
dry_ice.glace_carbonique    noun         glace* carbonique*:fem:mass
powder_snow.poudreuse       noun         poudreuse:fem:mass
meltwater.eau_de_fonte      noun         eau de fonte:fem:mass
brackish_water.eau_saumatre noun         eau* saumâtre*:fem:mass
standing_water.eau_stagnante noun         eau* stagnante*:fem:mass
liquid_water.eau_liquide    noun         eau* liquide*:fem:mass
volcanic_ash.cendre_volcanique noun         cendre* volcanique*:fem:plural
igneous_rock.roche_magmatique noun         roche* magmatique*:fem:mass
bedrock.substrat_rocheux    noun         substrat* rocheux*:masc:mass
topsoil.couche_arable       noun         couche* arable*:fem:mass
quicksand.sable_mouvant     noun         sable* mouvant*:masc:plural
driftwood.bois_flotte       noun         bois* flotté*:masc:mass
sawdust.sciure              noun         sciure:fem:mass
beeswax.cire_d_abeille      noun         cire d'abeille:fem:mass
jet_fuel.kerosene           noun         kérosène:masc:mass cost=4/0
rocket_fuel.carburant_de_fusee noun         carburant de fusée:masc:mass
noble_gas.gaz_noble         noun         gaz* noble*:masc:mass
calcium_carbonate.carbonate_de_calcium noun         carbonate de calcium:masc:mass
lactic_acid.acide_lactique  noun         acide* lactique*:masc:mass
antimatter.antimatiere      noun         antimatière:fem:mass
waste_product.dechet        noun         déchet:masc:mass cost=4/0
space_debris.debris_spatial noun         débris* spatial*:masc:plural
chlorophyll.chlorophylle    noun         chlorophylle:fem:mass
melanin.melanine            noun         mélanine:fem:mass
keratin.keratine            noun         kératine:fem:mass
argon.argon                 noun         argon:masc:mass
boron.bore                  noun         bore:masc:mass
radium.radium               noun         radium:masc:mass
thorium.thorium             noun         thorium:masc:mass
iridium.iridium             noun         iridium:masc:mass
fluorine.fluor              noun         fluor:masc:mass cost=4/0
deuterium.deuterium         noun         deutérium:masc:mass
butane.butane               noun         butane:masc:mass
bitumen.bitume              noun         bitume:masc:mass cost=4/0
bauxite.bauxite             noun         bauxite:fem:mass
alabaster.albatre           noun         albâtre:masc:mass
pewter.etain                noun         étain:masc:mass cost=4/0
stucco.stuc                 noun         stuc:masc:mass
teak.teck                   noun         teck:masc:mass
ingot.lingot                noun         lingot:masc:mass cost=4/0
boson.boson                 noun         boson:masc:mass
positron.positon            noun         positon:masc:mass
raindrop.goutte_de_pluie    noun         goutte de pluie:fem:mass
icicle.stalactite_de_glace  noun         stalactite de glace:fem:mass
snowdrift.congere           noun         congère:fem:mass
hailstone.grelon            noun         grêlon:masc:mass
storm_cloud.nuage_d_orage   noun         nuage d'orage:masc:mass
ash_cloud.nuage_de_cendres  noun         nuage de cendres:masc:mass
building_block.element_constitutif noun         élément* constitutif*:masc:mass
weather_condition.condition_meteorologique noun         condition* météorologique*:fem
weather_pattern.regime_meteorologique noun         régime* météorologique*:masc
cold_weather.temps_froid    noun         temps* froid*:masc:mass
hot_weather.temps_chaud     noun         temps* chaud*:masc:mass
severe_weather.intemperie   noun         intempérie:fem:plural cost=4/0
extreme_weather.phenomene_meteorologique_extreme noun         phénomène* météorologique* extrême*:masc:plural
weather_report.bulletin_meteo noun         bulletin météo:masc
weather_warning.alerte_meteo noun         alerte météo:fem
wind_chill.refroidissement_eolien noun         refroidissement* éolien*:masc:mass
air_mass.masse_d_air        noun         masse d'air:fem
cloud_cover.couverture_nuageuse noun         couverture* nuageuse*:fem:mass
snow_cover.couverture_neigeuse noun         couverture* neigeuse*:fem:mass ; enneigement:masc:mass
annual_rainfall.precipitation_annuelle noun         précipitation* annuelle*:fem:plural
body_heat.chaleur_corporelle noun         chaleur* corporelle*:fem:mass
water_level.niveau_de_l_eau noun         niveau de l'eau:masc
ground_level.niveau_du_sol  noun         niveau du sol:masc:mass
land_area.superficie_terrestre noun         superficie* terrestre*:fem
richter_scale.echelle_de_richter noun         échelle de Richter:fem
seismic_activity.activite_sismique noun         activité* sismique*:fem:mass
gravitational_field.champ_gravitationnel noun         champ* gravitationnel*:masc
zero_gravity.apesanteur     noun         apesanteur:fem:mass cost=4/0
escape_velocity.vitesse_de_liberation noun         vitesse de libération:fem
hydroelectric_power.energie_hydroelectrique noun         énergie* hydroélectrique*:fem:mass
steam_power.vapeur          noun         vapeur:fem:mass cost=4/0
energy_source.source_d_energie noun         source d'énergie:fem
light_source.source_lumineuse noun         source* lumineuse*:fem
heat_source.source_de_chaleur noun         source de chaleur:fem
food_source.source_de_nourriture noun         source de nourriture:fem
water_source.source_d_eau   noun         source d'eau:fem
electric_charge.charge_electrique noun         charge* électrique*:fem
static_electricity.electricite_statique noun         électricité* statique*:fem:mass
air_resistance.resistance_de_l_air noun         résistance de l'air:fem:mass
visible_light.lumiere_visible noun         lumière* visible*:fem:mass
ultraviolet_light.lumiere_ultraviolette noun         lumière* ultraviolette*:fem:mass
light_beam.faisceau_lumineux noun         faisceau* lumineux*:masc
laser_beam.faisceau_laser   noun         faisceau laser:masc
state_of_matter.etat_de_la_matiere noun         état de la matière:masc
life_science.science_de_la_vie noun         science de la vie:fem cost=4/0
earth_science.science_de_la_terre noun         science de la Terre:fem
aerodynamics.aerodynamique  noun         aérodynamique:fem:mass
oceanography.oceanographie  noun         océanographie:fem:mass
hydrology.hydrologie        noun         hydrologie:fem:mass
entomology.entomologie      noun         entomologie:fem:mass
scientific_community.communaute_scientifique noun         communauté* scientifique*:fem
research_paper.article_scientifique noun         article* scientifique*:masc
common_ancestor.ancetre_commun noun         ancêtre* commun*:masc
gene_pool.patrimoine_genetique noun         patrimoine* génétique*:masc
genetic_makeup.patrimoine_genetique noun         patrimoine* génétique*:masc cost=4/0
plant_life.vie_vegetale     noun         vie* végétale*:fem:mass
animal_life.vie_animale     noun         vie* animale*:fem:mass
natural_world.monde_naturel noun         monde* naturel*:masc
wingspan.envergure          noun         envergure:fem cost=4/0
sense_of_touch.sens_du_toucher noun         sens du toucher:masc
sense_of_direction.sens_de_l_orientation noun         sens de l'orientation:masc
night_vision.vision_nocturne noun         vision* nocturne*:fem:mass
defense_mechanism.mecanisme_de_defense noun         mécanisme de défense:masc
pecking_order.hierarchie    noun         hiérarchie:fem cost=4/0
courtship_display.parade_nuptiale noun         parade* nuptiale*:fem cost=4/0
birdsong.chant_des_oiseaux  noun         chant des oiseaux:masc:mass
monsoon_season.saison_de_la_mousson noun         saison de la mousson:fem:time
hurricane_season.saison_des_ouragans noun         saison des ouragans:fem:time
hunting_season.saison_de_la_chasse noun         saison de la chasse:fem:time
winter_solstice.solstice_d_hiver noun         solstice d'hiver:masc:time
summer_solstice.solstice_d_ete noun         solstice d'été:masc:time
gestation_period.periode_de_gestation noun         période de gestation:fem:time
songbird.oiseau_chanteur    noun         oiseau* chanteur*:masc
wading_bird.echassier       noun         échassier:masc
waterfowl.oiseau_aquatique  noun         oiseau* aquatique*:masc:plural
apex_predator.superpredateur noun         superprédateur:masc
farm_animal.animal_de_ferme noun         animal de ferme:masc
pack_animal.bete_de_somme   noun         bête de somme:fem cost=4/0
dairy_cow.vache_laitiere    noun         vache* laitière*:fem
big_game.gros_gibier        noun         gros* gibier*:masc:mass
arctic_fox.renard_polaire   noun         renard* polaire*:masc
red_deer.cerf_elaphe        noun         cerf élaphe:masc
roe_deer.chevreuil          noun         chevreuil:masc cost=4/0
mountain_goat.chevre_de_montagne noun         chèvre de montagne:fem
water_buffalo.buffle_d_eau  noun         buffle d'eau:masc
musk_ox.boeuf_musque        noun         bœuf* musqué*:masc
wildebeest.gnou             noun         gnou:masc cost=4/0
warthog.phacochere          noun         phacochère:masc
woolly_mammoth.mammouth_laineux noun         mammouth* laineux*:masc
prairie_dog.chien_de_prairie noun         chien de prairie:masc
sea_otter.loutre_de_mer     noun         loutre de mer:fem
elephant_seal.elephant_de_mer noun         éléphant de mer:masc
porpoise.marsouin           noun         marsouin:masc
whale_shark.requin_baleine  noun         requin-baleine:masc
hammerhead_shark.requin_marteau noun         requin-marteau:masc
manta_ray.raie_manta        noun         raie manta:fem
swordfish.espadon           noun         espadon:masc
halibut.fletan              noun         flétan:masc
piranha.piranha             noun         piranha:masc
hermit_crab.bernard_l_ermite noun         bernard-l'ermite:masc
cuttlefish.seiche           noun         seiche:fem
krill.krill                 noun         krill:masc:mass
barn_owl.chouette_effraie   noun         chouette effraie:fem
puffin.macareux             noun         macareux:masc
tern.sterne                 noun         sterne:fem
cormorant.cormoran          noun         cormoran:masc
thrush.grive                noun         grive:fem
emu.emeu                    noun         émeu:masc
cockatoo.cacatoes           noun         cacatoès:masc
iguana.iguane               noun         iguane:masc
bedbug.punaise_de_lit       noun         punaise de lit:fem
praying_mantis.mante_religieuse noun         mante* religieuse*:fem
silkworm.ver_a_soie         noun         ver à soie:masc
tapeworm.tenia              noun         ténia:masc
midge.moucheron             noun         moucheron:masc
arthropod.arthropode        noun         arthropode:masc
marsupial.marsupial         noun         marsupial:masc
platypus.ornithorynque      noun         ornithorynque:masc
armadillo.tatou             noun         tatou:masc
meerkat.suricate            noun         suricate:masc
mongoose.mangouste          noun         mangouste:fem
shrew.musaraigne            noun         musaraigne:fem
vole.campagnol              noun         campagnol:masc
ibex.bouquetin              noun         bouquetin:masc
bonobo.bonobo               noun         bonobo:masc
lioness.lionne              noun         lionne:fem
heifer.genisse              noun         génisse:fem
hatchling.nouveau_ne        noun         nouveau-né:masc cost=4/0
pupa.nymphe                 noun         nymphe:fem cost=4/0
chrysalis.chrysalide        noun         chrysalide:fem
pollinator.pollinisateur    noun         pollinisateur:masc
omnivore.omnivore           noun         omnivore:masc
hominid.hominide            noun         hominidé:masc
tyrannosaurus.tyrannosaure  noun         tyrannosaure:masc
native_species.espece_indigene noun         espèce* indigène*:fem
plant_species.espece_vegetale noun         espèce* végétale*:fem
animal_species.espece_animale noun         espèce* animale*:fem
bird_species.espece_d_oiseaux noun         espèce d'oiseaux:fem
school_of_fish.banc_de_poissons noun         banc de poissons:masc
flock_of_birds.volee_d_oiseaux noun         volée d'oiseaux:fem
wolf_pack.meute_de_loups    noun         meute de loups:fem
seashell.coquillage         noun         coquillage:masc cost=4/0
eggshell.coquille_d_oeuf    noun         coquille d'œuf:fem
exoskeleton.exosquelette    noun         exosquelette:masc
blubber.graisse             noun         graisse:fem:mass cost=4/0
organelle.organite          noun         organite:masc
chloroplast.chloroplaste    noun         chloroplaste:masc
houseplant.plante_d_interieur noun         plante d'intérieur:fem
cherry_blossom.fleur_de_cerisier noun         fleur de cerisier:fem
date_palm.palmier_dattier   noun         palmier dattier:masc
baobab.baobab               noun         baobab:masc
larch.meleze                noun         mélèze:masc
sycamore.sycomore           noun         sycomore:masc
sapling.jeune_arbre         noun         jeune* arbre*:masc
tree_ring.cerne             noun         cerne:masc
sorghum.sorgho              noun         sorgho:masc:mass
cash_crop.culture_commerciale noun         culture* commerciale*:fem
grapevine.vigne             noun         vigne:fem cost=4/0
water_lily.nenuphar         noun         nénuphar:masc
poison_ivy.sumac_veneneux   noun         sumac* vénéneux*:masc:mass
honeysuckle.chevrefeuille   noun         chèvrefeuille:masc
peony.pivoine               noun         pivoine:fem
chrysanthemum.chrysantheme  noun         chrysanthème:masc
hyacinth.jacinthe           noun         jacinthe:fem
hydrangea.hortensia         noun         hortensia:masc
primrose.primevere          noun         primevère:fem
kelp.varech                 noun         varech:masc:mass
phytoplankton.phytoplancton noun         phytoplancton:masc:mass
rhizome.rhizome             noun         rhizome:masc
space_telescope.telescope_spatial noun         télescope* spatial*:masc
radio_telescope.radiotelescope noun         radiotélescope:masc
orbiter.orbiteur            noun         orbiteur:masc
launch_vehicle.lanceur      noun         lanceur:masc cost=4/0
heat_shield.bouclier_thermique noun         bouclier* thermique*:masc
weather_station.station_meteorologique noun         station* météorologique*:fem
weather_satellite.satellite_meteorologique noun         satellite* météorologique*:masc
collider.collisionneur      noun         collisionneur:masc
solar_cell.cellule_solaire  noun         cellule* solaire*:fem
electric_motor.moteur_electrique noun         moteur* électrique*:masc
power_line.ligne_electrique noun         ligne* électrique*:fem
water_wheel.roue_a_aubes    noun         roue à aubes:fem
sea_wall.digue              noun         digue:fem cost=4/0
sundial.cadran_solaire      noun         cadran* solaire*:masc
gyroscope.gyroscope         noun         gyroscope:masc cost=4/0
abacus.boulier              noun         boulier:masc
anode.anode                 noun         anode:fem
alternator.alternateur      noun         alternateur:masc
inverter.onduleur           noun         onduleur:masc
detonator.detonateur        noun         détonateur:masc
wheelbarrow.brouette        noun         brouette:fem cost=4/0
scythe.faux                 noun         faux:fem cost=4/0
cistern.citerne             noun         citerne:fem cost=4/0
streetlight.lampadaire      noun         lampadaire:masc cost=4/0
joystick.manette            noun         manette:fem cost=4/0
game_console.console_de_jeux noun         console de jeux:fem
flat_screen.ecran_plat      noun         écran* plat*:masc
moving_part.piece_mobile    noun         pièce* mobile*:fem
mountain_chain.chaine_de_montagnes noun         chaîne de montagnes:fem cost=4/0
pack_ice.banquise           noun         banquise:fem:mass cost=4/0
lava_flow.coulee_de_lave    noun         coulée de lave:fem
launchpad.pas_de_tir        noun         pas de tir:masc cost=4/0
heavenly_body.corps_celeste noun         corps* céleste*:masc cost=4/0
wind_gust.rafale_de_vent    noun         rafale de vent:fem cost=4/0
cold_spell.vague_de_froid   noun         vague de froid:fem cost=4/0
cold_wave.vague_de_froid    noun         vague de froid:fem cost=4/0
bolt_of_lightning.eclair    noun         éclair:masc cost=4/0
aurora_borealis.aurore_boreale noun         aurore* boréale*:fem cost=4/0
rockfall.eboulement         noun         éboulement:masc cost=4/0
air_crash.accident_d_avion  noun         accident d'avion:masc cost=4/0
shockwave.onde_de_choc      noun         onde de choc:fem cost=4/0
radiocarbon_dating.datation_au_carbone noun         datation au carbone:fem:mass cost=4/0
exhaust_fumes.gaz_d_echappement noun         gaz d'échappement:masc:mass cost=4/0
gravitational_attraction.attraction_gravitationnelle noun         attraction* gravitationnelle*:fem cost=4/0
electrical_grid.reseau_electrique noun         réseau* électrique*:masc cost=4/0
wet_season.saison_des_pluies noun         saison des pluies:fem:time cost=4/0
big_cat.grand_felin         noun         grand* félin*:masc
orca.orque                  noun         orque:fem cost=4/0
cobweb.toile_d_araignee     noun         toile d'araignée:fem cost=4/0
foreleg.patte_avant         noun         patte* avant*:fem cost=4/0
sequoia.sequoia             noun         séquoia:masc cost=4/0
