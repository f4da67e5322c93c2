# The vocabulary of science.
carbon_footprint.science    noun         empreinte* carbone:fem
hydropower.science          noun         énergie* hydraulique*:fem:mass ; hydroélectricité:fem:mass
energy_consumption.science  noun         consommation d'énergie:fem:mass
natural_selection.science   noun         sélection* naturelle*:fem:mass
electrical_engineering.science noun         génie* électrique*:masc:mass
life_sciences.science       noun         science de la vie:fem:plural
social_sciences.science     noun         science* sociale*:fem:plural
particle_physics.science    noun         physique des particules:fem:mass
general_relativity.science  noun         relativité* générale*:fem:mass
special_relativity.science  noun         relativité* restreinte*:fem:mass
string_theory.science       noun         théorie des cordes:fem:mass
set_theory.science          noun         théorie des ensembles:fem:mass
game_theory.science         noun         théorie des jeux:fem:mass
plate_tectonics.science     noun         tectonique des plaques:fem:mass
continental_drift.science   noun         dérive des continents:fem:mass
space_time.science          noun         espace-temps:masc:mass
speed_of_light.science      noun         vitesse de la lumière:fem
center_of_gravity.science   noun         centre de gravité:masc
kinetic_energy.science      noun         énergie* cinétique*:fem:mass
angular_momentum.science    noun         moment* cinétique*:masc:mass
surface_tension.science     noun         tension* superficielle*:fem:mass
magnetic_field.science      noun         champ* magnétique*:masc
direct_current.science      noun         courant* continu*:masc:mass
alternating_current.science noun         courant* alternatif*:masc:mass
sound_wave.science          noun         onde* sonore*:fem
radio_wave.science          noun         onde* radio:fem
gamma_ray.science           noun         rayon* gamma:masc
half_life.science           noun         demi-vie:fem
boiling_point.science       noun         point d'ébullition:masc
melting_point.science       noun         point de fusion:masc
freezing_point.science      noun         point de congélation:masc
absolute_zero.science       noun         zéro* absolu*:masc:mass
atomic_number.science       noun         numéro* atomique*:masc
molecular_weight.science    noun         masse* moléculaire*:fem
periodic_table.science      noun         tableau* périodique*:masc
chemical_bond.science       noun         liaison* chimique*:fem
even_number.science         noun         nombre* pair*:masc
odd_number.science          noun         nombre* impair*:masc
cube_root.science           noun         racine* cubique*:fem
decimal_place.science       noun         décimale:fem
right_triangle.science      noun         triangle* rectangle*:masc
vector_space.science        noun         espace* vectoriel*:masc
eigenvalue.science          noun         valeur* propre*:fem
dot_product.science         noun         produit* scalaire*:masc
quadratic_equation.science  noun         équation du second degré:fem
confidence_interval.science noun         intervalle de confiance:masc
order_of_magnitude.science  noun         ordre de grandeur:masc
random_variable.science     noun         variable* aléatoire*:fem
normal_distribution.science noun         loi* normale*:fem
weighted_average.science    noun         moyenne* pondérée*:fem
sample_size.science         noun         taille de l'échantillon:fem
bar_chart.science           noun         diagramme en barres:masc
flowchart.science           noun         organigramme:masc
control_group.science       noun         groupe* témoin*:masc
basic_research.science      noun         recherche* fondamentale*:fem:mass
doctoral_thesis.science     noun         thèse de doctorat:fem
weather_forecast.science    noun         prévision* météo:fem:plural ; météo:fem
carbon_dating.science       noun         datation au carbone:fem:mass
sulfur_dioxide.science      noun         dioxyde de soufre:masc:mass
nitrogen_oxide.science      noun         oxyde d'azote:masc:mass
hydrochloric_acid.science   noun         acide* chlorhydrique*:masc:mass
sulfuric_acid.science       noun         acide* sulfurique*:masc:mass
hydrogen_peroxide.science   noun         peroxyde d'hydrogène:masc:mass ; eau* oxygénée*:fem:mass
sodium_chloride.science     noun         chlorure de sodium:masc:mass
fatty_acid.science          noun         acide* gras*:masc:mass
trace_element.science       noun         oligo-élément:masc:mass
rare_earth.science          noun         terre* rare*:fem:mass
shale_gas.science           noun         gaz de schiste:masc:mass
exhaust_gas.science         noun         gaz d'échappement:masc:mass
water_vapor.science         noun         vapeur d'eau:fem:mass
nuclear_waste.science       noun         déchet* nucléaire*:masc:plural
dark_matter.science         noun         matière* noire*:fem:mass
organic_matter.science      noun         matière* organique*:fem:mass
water_table.science         noun         nappe* phréatique*:fem
sea_ice.science             noun         banquise:fem:mass
drainage_basin.science      noun         bassin* versant*:masc
continental_shelf.science   noun         plateau* continental*:masc
neutron_star.science        noun         étoile à neutrons:fem
white_dwarf.science         noun         naine* blanche*:fem
dwarf_planet.science        noun         planète* naine*:fem
celestial_body.science      noun         corps* céleste*:masc
sewage_treatment_plant.science noun         station d'épuration:fem
cold_snap.science           noun         vague de froid:fem
solar_eclipse.science       noun         éclipse* solaire*:fem
cell_division.science       noun         division* cellulaire*:fem
spacewalk.science           noun         sortie dans l'espace:fem
internal_combustion_engine.science noun         moteur à combustion interne:masc
jet_engine.science          noun         moteur à réaction:masc
ball_bearing.science        noun         roulement à billes:masc
printed_circuit_board.science noun         circuit* imprimé*:masc
light_emitting_diode.science noun         diode* électroluminescente*:fem
electron_microscope.science noun         microscope* électronique*:masc
petri_dish.science          noun         boîte de Petri:fem
particle_accelerator.science noun         accélérateur de particules:masc
space_probe.science         noun         sonde* spatiale*:fem
space_suit.science          noun         combinaison* spatiale*:fem
launch_pad.science          noun         pas de tir:masc
bird_of_prey.science        noun         rapace:masc ; oiseau de proie:masc
migratory_bird.science      noun         oiseau* migrateur*:masc
sperm_whale.science         noun         cachalot:masc
genetically_modified.science adjective    génétiquement modifié*
carbon_neutral.science      adjective    neutre* en carbone
single_celled.science       adjective    unicellulaire
water_soluble.science       adjective    soluble* dans l'eau
double_blind.science        adjective    en double aveugle:invariable
counterclockwise.science    adverb       dans le sens inverse des aiguilles d'une montre:manner
