# The vocabulary of science.
carbon_footprint.science    noun         carbon footprint
hydropower.science          noun         hydropower:mass
energy_consumption.science  noun         energy consumption:mass
natural_selection.science   noun         natural selection:mass
electrical_engineering.science noun         electrical engineering:mass
life_sciences.science       noun         life sciences:plural
social_sciences.science     noun         social sciences:plural
particle_physics.science    noun         particle physics:mass
general_relativity.science  noun         general relativity:mass
special_relativity.science  noun         special relativity:mass
string_theory.science       noun         string theory:mass
set_theory.science          noun         set theory:mass
game_theory.science         noun         game theory:mass
plate_tectonics.science     noun         plate tectonics:mass
continental_drift.science   noun         continental drift:mass
space_time.science          noun         space-time:mass ; spacetime:mass
speed_of_light.science      noun         speed of light
center_of_gravity.science   noun         center* of gravity ; centre* of gravity:british
kinetic_energy.science      noun         kinetic energy:mass
angular_momentum.science    noun         angular momentum:mass
surface_tension.science     noun         surface tension:mass
magnetic_field.science      noun         magnetic field
direct_current.science      noun         direct current:mass
alternating_current.science noun         alternating current:mass
sound_wave.science          noun         sound wave
radio_wave.science          noun         radio wave
gamma_ray.science           noun         gamma ray
half_life.science           noun         half-life:plural=half-lives
boiling_point.science       noun         boiling point
melting_point.science       noun         melting point
freezing_point.science      noun         freezing point
absolute_zero.science       noun         absolute zero:mass
atomic_number.science       noun         atomic number
molecular_weight.science    noun         molecular weight
periodic_table.science      noun         periodic table
chemical_bond.science       noun         chemical bond
even_number.science         noun         even number
odd_number.science          noun         odd number
cube_root.science           noun         cube root
decimal_place.science       noun         decimal place
right_triangle.science      noun         right triangle ; right-angled triangle:british
vector_space.science        noun         vector space
eigenvalue.science          noun         eigenvalue
dot_product.science         noun         dot product
quadratic_equation.science  noun         quadratic equation
confidence_interval.science noun         confidence interval
order_of_magnitude.science  noun         order* of magnitude
random_variable.science     noun         random variable
normal_distribution.science noun         normal distribution
weighted_average.science    noun         weighted average
sample_size.science         noun         sample size
bar_chart.science           noun         bar chart
flowchart.science           noun         flowchart ; flow chart
control_group.science       noun         control group
basic_research.science      noun         basic research:uncountable
doctoral_thesis.science     noun         doctoral thesis:plural="doctoral theses" ; PhD thesis:plural="PhD theses"
weather_forecast.science    noun         weather forecast
carbon_dating.science       noun         carbon dating:mass
sulfur_dioxide.science      noun         sulfur dioxide:mass ; sulphur dioxide:british:mass
nitrogen_oxide.science      noun         nitrogen oxide
hydrochloric_acid.science   noun         hydrochloric acid:mass
sulfuric_acid.science       noun         sulfuric acid:mass ; sulphuric acid:british:mass
hydrogen_peroxide.science   noun         hydrogen peroxide:mass
sodium_chloride.science     noun         sodium chloride:mass
fatty_acid.science          noun         fatty acid
trace_element.science       noun         trace element
rare_earth.science          noun         rare earth
shale_gas.science           noun         shale gas:mass
exhaust_gas.science         noun         exhaust gas
water_vapor.science         noun         water vapor:mass ; water vapour:british:mass
nuclear_waste.science       noun         nuclear waste:mass
dark_matter.science         noun         dark matter:mass
organic_matter.science      noun         organic matter:mass
water_table.science         noun         water table
sea_ice.science             noun         sea ice:mass
drainage_basin.science      noun         drainage basin
continental_shelf.science   noun         continental shelf:plural="continental shelves"
neutron_star.science        noun         neutron star
white_dwarf.science         noun         white dwarf
dwarf_planet.science        noun         dwarf planet
celestial_body.science      noun         celestial body
sewage_treatment_plant.science noun         sewage treatment plant
cold_snap.science           noun         cold snap
solar_eclipse.science       noun         solar eclipse
cell_division.science       noun         cell division
spacewalk.science           noun         spacewalk
internal_combustion_engine.science noun         internal combustion engine
jet_engine.science          noun         jet engine
ball_bearing.science        noun         ball bearing
printed_circuit_board.science noun         printed circuit board
light_emitting_diode.science noun         light-emitting diode
electron_microscope.science noun         electron microscope
petri_dish.science          noun         Petri dish ; petri dish
particle_accelerator.science noun         particle accelerator
space_probe.science         noun         space probe
space_suit.science          noun         space suit ; spacesuit
launch_pad.science          noun         launch pad
bird_of_prey.science        noun         bird* of prey
migratory_bird.science      noun         migratory bird
sperm_whale.science         noun         sperm whale
genetically_modified.science adjective    genetically modified:participial
carbon_neutral.science      adjective    carbon-neutral
single_celled.science       adjective    single-celled:participial
water_soluble.science       adjective    water-soluble
double_blind.science        adjective    double-blind
counterclockwise.science    adverb       counterclockwise:manner ; anticlockwise:british:manner
