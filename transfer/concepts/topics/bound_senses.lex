# Bound senses.
tall.bound_haut             property
tall.bound_grand            property
great.bound_excellent       property
great.bound_magnifique      property
fine.bound_beau             property
thin.bound_fin              property
thin.bound_rarefie          property
thin.bound_tenu             property
bright.bound_brillant       property
faint.bound_faible          property
faint.bound_peu_lumineux    property
deep.bound_epais            property
heavy.bound_abondant        property
heavy.bound_copieux         property
weak.bound_faible           property
hard.bound_rude             property
soft.bound_mou              property
soft.bound_tendre           property
rough.bound_accidente       property
rough.bound_cahoteux        property
rugged.bound_escarpe        property
sharp.bound_tranchant       property
sharp.bound_acere           property
sharp.bound_serre           property
steep.bound_eleve           property
steep.bound_raide           property
steep.bound_escarpe         property
severe.bound_rigoureux      property
severe.bound_intense        property
harsh.bound_difficile       property
harsh.bound_hostile         property
bitter.bound_glacial        property
fierce.bound_violent        property
wet.bound_humide            property
fair.bound_beau             property
fair.bound_clair            property
clear.bound_degage          property
clear.bound_limpide         property
hot.bound_epice             property
domestic.bound_domestique   property
native.bound_maternel       property
common.bound_repandu        property
early.bound_primitif        property
late.bound_defunt           property
busy.bound_anime            property
quiet.bound_tranquille      property
safe.bound_sur              property
cheap.bound_bon_marche      property
regular.bound_ordinaire     property
short.bound_court           property
even.bound_uniforme         property
extinct.bound_eteint        property
extinct.bound_disparu       property
dormant.bound_endormi       property
outer.bound_externe         property
inner.bound_interne         property
leading.bound_eminent       property
proper.bound_adequat        property
suitable.bound_adapte       property
basic.bound_rudimentaire    property
basic.bound_elementaire     property
advanced.bound_avance       property
formal.bound_habille        property
foul.bound_nauseabond       property
vast.bound_vaste            property
sweeping.bound_panoramique  property
rolling.bound_vallonne      property
open.bound_degage           property
remote.bound_recule         property
distant.bound_lointain      property
marine.bound_marin          property
current.bound_actuel        property
good.bound_beau             property
nice.bound_beau             property
shallow.bound_faible        property
strong.bound_violent        property
light.bound_clair           property
everyday.bound_courant      property
upper.bound_haut            property
low.bound_grave             property
scheduled.bound_regulier    property
noticeable.bound_sensible   property
heavily.bound_abondamment   circumstance
highly.bound_tres           circumstance
highly.bound_vivement       circumstance
hard.bound_fort             circumstance
dramatically.bound_considerablement circumstance
greatly.bound_considerablement circumstance
loosely.bound_vaguement     circumstance
thoroughly.bound_soigneusement circumstance
thoroughly.bound_bien       circumstance
readily.bound_facilement    circumstance
far.bound_largement         circumstance
much.bound_bien             circumstance
catch.bound_prendre         event (agent theme)
catch.bound_pecher          event (agent theme)
catch.bound_capturer        event (agent theme)
catch.bound_arreter         event (agent theme)
miss.bound_rater            event (agent theme)
board.bound_monter          event (agent theme)
board.bound_embarquer       event (agent theme)
board.bound_monter_a_bord   event (agent theme)
ride.bound_prendre          event (agent theme)
ride.bound_conduire         event (agent theme)
ride.bound_monter           event (agent theme)
hire.bound_engager          event (agent theme)
pack.bound_emporter         event (agent theme)
pack.bound_faire            event (agent theme)
bring.bound_emporter        event (agent theme)
carry.bound_emporter        event (agent theme)
carry.bound_avoir           event (agent theme)
carry.bound_vehiculer       event (agent theme)
carry.bound_transmettre     event (agent theme)
pitch.bound_planter         event (agent theme)
set_up.bound_monter         event (agent theme)
set_up.bound_etablir        event (agent theme)
build.bound_faire           event (agent theme)
start.bound_allumer         event (agent theme)
start.bound_declencher      event (agent theme)
change.bound_changer        event (agent theme)
charge.bound_facturer       event (agent theme)
charge.bound_recharger      event (agent theme)
check.bound_enregistrer     event (agent theme)
check.bound_controler       event (agent theme)
clear.bound_passer          event (agent theme)
clear.bound_defricher       event (agent theme)
clear.bound_deblayer        event (agent theme)
clear.bound_degager         event (agent theme)
cover.bound_couvrir         event (agent theme)
obtain.bound_obtenir        event (agent theme)
get.bound_obtenir           event (agent theme)
get.bound_recevoir          event (agent theme)
validate.bound_composter    event (agent theme)
overstay.bound_depasser     event (agent theme)
leave.bound_laisser         event (agent theme)
provide.bound_offrir        event (agent theme)
provide.bound_fournir       event (agent theme)
run.bound_exploiter         event (agent theme)
run.bound_organiser         event (agent theme)
operate.bound_assurer       event (agent theme)
operate.bound_faire_fonctionner event (agent theme)
house.bound_abriter         event (agent theme)
feature.bound_comporter     event (agent theme)
overlook.bound_surplomber   event (agent theme)
overlook.bound_negliger     event (agent theme)
span.bound_enjamber         event (agent theme)
span.bound_couvrir          event (agent theme)
climb.bound_grimper         event (agent theme)
climb.bound_escalader       event (agent theme)
sail.bound_sillonner        event (agent theme)
navigate.bound_parcourir    event (agent theme)
enter.bound_penetrer        event (agent theme)
hit.bound_heurter           event (agent theme)
strike.bound_heurter        event (agent theme)
batter.bound_frapper        event (agent theme)
dump.bound_deverser         event (agent theme)
carve.bound_creuser         event (agent theme)
carve.bound_sculpter        event (agent theme)
drill.bound_forer           event (agent theme)
drill.bound_percer          event (agent theme)
mine.bound_extraire         event (agent theme)
tap.bound_exploiter         event (agent theme)
drain.bound_assecher        event (agent theme)
feed.bound_alimenter        event (agent theme)
support.bound_abriter       event (agent theme)
support.bound_supporter     event (agent theme)
sustain.bound_maintenir     event (agent theme)
trap.bound_pieger           event (agent theme)
store.bound_stocker         event (agent theme)
store.bound_conserver       event (agent theme)
release.bound_relacher      event (agent theme)
shed.bound_perdre           event (agent theme)
bear.bound_produire         event (agent theme)
keep.bound_elever           event (agent theme)
gather.bound_cueillir       event (agent theme)
gather.bound_recueillir     event (agent theme)
collect.bound_recueillir    event (agent theme)
collect.bound_recuperer     event (agent theme)
pick_up.bound_capter        event (agent theme)
pick_up.bound_recuperer     event (agent theme)
pick_up.bound_attraper      event (agent theme)
spin.bound_tisser           event (agent theme)
build.bound_construire      event (agent theme)
mark.bound_marquer          event (agent theme)
mark.bound_baliser          event (agent theme)
mark.bound_corriger         event (agent theme)
grade.bound_noter           event (agent theme)
stalk.bound_traquer         event (agent theme)
spot.bound_apercevoir       event (agent theme)
cast.bound_projeter         event (agent theme)
cast.bound_couler           event (agent theme)
generate.bound_produire     event (agent theme)
draw.bound_consommer        event (agent theme)
draw.bound_puiser           event (agent theme)
draw.bound_prelever         event (agent theme)
draw.bound_dessiner         event (agent theme)
apply.bound_appliquer       event (agent theme)
apply.bound_exercer         event (agent theme)
split.bound_diviser         event (agent theme)
break.bound_dechiffrer      event (agent theme)
break.bound_fracturer       event (agent theme)
crack.bound_dechiffrer      event (agent theme)
solve.bound_resoudre        event (agent theme)
solve.bound_elucider        event (agent theme)
test.bound_tester           event (agent theme)
coin.bound_inventer         event (agent theme)
orbit.bound_graviter        event (agent theme)
fire.bound_cuire            event (agent theme)
develop.bound_contracter    event (agent theme)
develop.bound_elaborer      event (agent theme)
treat.bound_traiter         event (agent theme)
cure.bound_guerir           event (agent theme)
give.bound_administrer      event (agent theme)
pass.bound_transmettre      event (agent theme)
clear.bound_eliminer        event (agent theme)
lower.bound_reduire         event (agent theme)
lower.bound_faire_baisser   event (agent theme)
block.bound_obstruer        event (agent theme)
strain.bound_filtrer        event (agent theme)
raid.bound_piller           event (agent theme)
raid.bound_perquisitionner  event (agent theme)
settle.bound_coloniser      event (agent theme)
crush.bound_ecraser         event (agent theme)
ascend.bound_monter         event (agent theme)
succeed.bound_succeder      event (agent theme)
forge.bound_falsifier       event (agent theme)
forge.bound_nouer           event (agent theme)
worship.bound_venerer       event (agent theme)
observe.bound_celebrer      event (agent theme)
practice.bound_pratiquer    event (agent theme)
say.bound_reciter           event (agent theme)
say.bound_celebrer          event (agent theme)
perform.bound_accomplir     event (agent theme)
perform.bound_jouer         event (agent theme)
perform.bound_executer      event (agent theme)
perform.bound_realiser      event (agent theme)
stage.bound_mettre_en_scene event (agent theme)
play.bound_diffuser         event (agent theme)
score.bound_obtenir         event (agent theme)
skip.bound_sauter           event (agent theme)
complete.bound_terminer     event (agent theme)
complete.bound_remplir      event (agent theme)
complete.bound_effectuer    event (agent theme)
fill.bound_remplir          event (agent theme)
teach.bound_enseigner       event (agent theme)
set.bound_regler            event (agent theme)
set.bound_mettre            event (agent theme)
brew.bound_preparer         event (agent theme)
make.bound_preparer         event (agent theme)
make.bound_fabriquer        event (agent theme)
make.bound_produire         event (agent theme)
make.bound_emettre          event (agent theme)
spread.bound_etaler         event (agent theme)
age.bound_faire_vieillir    event (agent theme)
cure.bound_saler            event (agent theme)
kick.bound_frapper          event (agent theme)
pass.bound_passer           event (agent theme)
save.bound_arreter          event (agent theme)
defend.bound_defendre       event (agent theme)
lift.bound_remporter        event (agent theme)
press.bound_porter          event (agent theme)
face.bound_etre_passible    event (agent theme)
pay.bound_payer             event (agent theme)
issue.bound_emettre         event (agent theme)
issue.bound_infliger        event (agent theme)
hear.bound_examiner         event (agent theme)
search.bound_fouiller       event (agent theme)
shape.bound_faconner        event (agent theme)
meet.bound_satisfaire       event (agent theme)
disturb.bound_perturber     event (agent theme)
upset.bound_perturber       event (agent theme)
affect.bound_toucher        event (agent theme)
threaten.bound_menacer      event (agent theme)
enjoy.bound_profiter        event (agent theme)
experience.bound_vivre      event (agent theme)
experience.bound_decouvrir  event (agent theme)
experience.bound_ressentir  event (agent theme)
sample.bound_gouter         event (agent theme)
tour.bound_visiter          event (agent theme)
visit.bound_rendre_visite   event (agent theme)
visit.bound_consulter       event (agent theme)
reach.bound_rejoindre       event (agent theme)
reach.bound_gagner          event (agent theme)
travel.bound_parcourir      event (agent theme)
cause.bound_faire           event (agent theme)
play.bound_faire            event (agent theme)
run.bound_faire             event (agent theme)
cross.bound_passer          event (agent theme)
undergo.bound_suivre        event (agent theme)
give.bound_attribuer        event (agent theme)
award.bound_attribuer       event (agent theme)
produce.bound_donner        event (agent theme)
bear.bound_donner           event (agent theme)
pitch.bound_monter          event (agent theme)
set_up.bound_monter_2       event (agent theme)
erect.bound_elever          event (agent theme)
absorb.bound_capter         event (agent theme)
put_forward.bound_emettre   event (agent theme)
slow.bound_freiner          event (agent theme)
take_out.bound_contracter   event (agent theme)
take_out.bound_souscrire    event (agent theme)
withdraw.bound_retirer      event (agent theme)
rent.bound_louer            event (agent theme)
follow.bound_longer         event (agent theme)
go.bound_remonter           event (agent theme)
weigh.bound_lever           event (agent theme)
knock_down.bound_renverser  event (agent theme)
drive_out.bound_chasser     event (agent theme)
set_out.bound_exposer       event (agent theme)
defend.bound_soutenir       event (agent theme)
win.bound_decrocher         event (agent theme)
earn.bound_decrocher        event (agent theme)
reflect.bound_renvoyer      event (agent theme)
enjoy.bound_deguster        event (agent theme)
take.bound_relever          event (agent theme)
steal.bound_voler           event (agent theme)
protect.bound_proteger      event (agent theme)
charge.bound_prelever       event (agent theme)
perceive.bound_percevoir    event (agent theme)
remove.bound_evacuer        event (agent theme)
rise.bound_prendre_sa_source event (theme)
rise.bound_se_elever        event (theme)
rise.bound_lever            event (theme)
run.bound_se_etendre        event (theme)
run.bound_fonctionner       event (theme)
run.bound_passer            event (theme)
operate.bound_circuler      event (theme)
leave.bound_partir          event (theme)
flow.bound_circuler         event (theme)
flow.bound_se_ecouler       event (theme)
meet.bound_se_rencontrer    event (theme)
meet.bound_se_croiser       event (theme)
move.bound_se_deplacer      event (theme)
travel.bound_se_propager    event (theme)
travel.bound_se_deplacer    event (theme)
travel.bound_circuler       event (theme)
lie.bound_se_trouver        event (theme)
fall.bound_chuter           event (theme)
drop.bound_baisser          event (theme)
break.bound_se_briser       event (theme)
break.bound_se_lever        event (theme)
strike.bound_frapper_2      event (theme)
hit.bound_frapper_2         event (theme)
burst.bound_ceder           event (theme)
fail.bound_tomber_en_panne  event (theme)
fail.bound_ceder            event (theme)
clear.bound_se_dissiper     event (theme)
clear.bound_se_degager      event (theme)
lift.bound_se_lever         event (theme)
settle.bound_se_deposer     event (theme)
settle.bound_se_installer   event (theme)
set.bound_prendre           event (theme)
expand.bound_se_etendre     event (theme)
shrink.bound_retrecir       event (theme)
retreat.bound_reculer       event (theme)
retreat.bound_battre_en_retraite event (theme)
spin.bound_tourner          event (theme)
grow.bound_se_developper    event (theme)
breed.bound_se_reproduire   event (theme)
feed.bound_se_nourrir       event (theme)
fly.bound_voler             event (theme)
fly.bound_flotter           event (theme)
bite.bound_piquer           event (theme)
live.bound_vivre            event (theme)
divide.bound_se_diviser     event (theme)
develop.bound_apparaitre    event (theme)
appear.bound_apparaitre     event (theme)
resolve.bound_disparaitre   event (theme)
recover.bound_se_retablir   event (theme)
heal.bound_guerir           event (theme)
work.bound_agir             event (theme)
rule.bound_regner           event (theme)
rule.bound_statuer          event (theme)
flourish.bound_prosperer    event (theme)
decline.bound_decliner      event (theme)
decline.bound_diminuer      event (theme)
land.bound_se_poser         event (theme)
surrender.bound_se_rendre   event (theme)
open.bound_ouvrir           event (theme)
close.bound_fermer          event (theme)
perform.bound_se_produire   event (theme)
drop.bound_descendre        event (theme)
drop.bound_tomber           event (theme)
drive.bound_circuler        event (theme)
travel.bound_rouler         event (theme)
appear.bound_se_manifester  event (theme)
progress.bound_evoluer      event (theme)
live.bound_evoluer          event (theme)
die.bound_se_eteindre       event (theme)
go_away.bound_disparaitre   event (theme)
win.bound_se_imposer        event (theme)
lose.bound_se_incliner      event (theme)
strike.bound_sevir          event (theme)
give_way.bound_ceder        event (theme)
take.bound_durer            event (agent theme)
seat.bound_accueillir       event (agent theme)
drain.bound_drainer         event (agent theme)
receive.bound_recevoir      event (agent theme)
measure.bound_faire         event (agent theme)
kill.bound_emporter         event (agent theme)
craft.bound_engin           abstract
foot.bound_patte            abstract
shell.bound_carapace        abstract
shell.bound_couche          abstract
pride.bound_troupe          abstract
school.bound_banc           abstract
flock.bound_volee           abstract
calf.bound_petit            abstract
range.bound_chaine          abstract
bite.bound_piqure           abstract
call.bound_cri              abstract
mouth.bound_entree          abstract
floor.bound_fond            abstract
face.bound_paroi            abstract
ridge.bound_dorsale         abstract
core.bound_noyau            abstract
deposit.bound_acompte       abstract
power.bound_energie         abstract
lens.bound_cristallin       abstract
dish.bound_antenne          abstract
battery.bound_pile          abstract
lesson.bound_cours          abstract
board.bound_plateau         abstract
assignment.bound_devoir     abstract
shot.bound_injection        abstract
host.bound_presentateur     abstract
rule.bound_regne            abstract
settlement.bound_village    abstract
settlement.bound_accord     abstract
party.bound_groupe          abstract
tank.bound_bouteille        abstract
carrier.bound_compagnie     abstract
remains.bound_vestige       abstract
figure.bound_personnage     abstract
record.bound_document       abstract
service.bound_ceremonie     abstract
faith.bound_religion        abstract
festival.bound_fete         abstract
holiday.bound_fete          abstract
string.bound_corde          abstract
picture.bound_photo         abstract
print.bound_estampe         abstract
set.bound_decor             abstract
side.bound_equipe           abstract
side.bound_versant          abstract
coach.bound_autocar         abstract
fare.bound_cuisine          abstract
tip.bound_pointe            abstract
line.bound_file             abstract
lodge.bound_gite            abstract
resort.bound_complexe_hotelier abstract
facility.bound_equipement   abstract
sight.bound_site            abstract
ride.bound_attraction       abstract
drive.bound_route           abstract
tour.bound_circuit          abstract
map.bound_plan              abstract
barrel.bound_fut            abstract
spirit.bound_spiritueux     abstract
diet.bound_alimentation     abstract
crop.bound_recolte          abstract
spacecraft.bound_vaisseau   abstract
bud.bound_bouton            abstract
slope.bound_piste           abstract
package.bound_formule       abstract
wall.bound_enceinte         abstract
pool.bound_bassin           abstract
rescuers.bound_secours      abstract
course.bound_evolution      abstract
system.bound_appareil       abstract
blood_pressure.bound_tension abstract
paper.bound_copie           abstract
half.bound_periode          abstract
floor.bound_parquet         abstract
calendar.bound_civil        property
imminent.bound_prochain     property
keen.bound_fin              property
greater.bound_superieur     property
educated.bound_lettre       property
solo.bound_seul             property
main.bound_grand            property
keen.bound_developpe        property
cheap.bound_economique      property
short.bound_bref            property
movement.bound_circulation  abstract
terrain.bound_relief        abstract
mainland.bound_metropole    abstract
layout.bound_trace          abstract
goalkeeper.bound_gardien    abstract
keep.bound_donjon           abstract
ridge.bound_arete           abstract
wearing.bound_port          abstract
pen.bound_plume             abstract
trunk.bound_fut             abstract
rotation.bound_tour         abstract
course.bound_course         abstract
diary.bound_journal         abstract
structure.bound_ouvrage     abstract
office.bound_charge         abstract
numbers.bound_effectif      abstract
shop.bound_commerce         abstract
waterfall.bound_chute       abstract
mystery.bound_enigme        abstract
paper.bound_travail         abstract
traveler.bound_voyageur     abstract
airline.bound_compagnie     abstract
solving.bound_resolution    abstract
career.bound_parcours       abstract
species.bound_essence       abstract
begin.bound_engager         event (agent theme)
find.bound_retrouver        event (agent theme)
take_on.bound_prendre       event (agent theme)
weather.bound_essuyer       event (agent theme)
cover.bound_recouvrir       event (agent theme)
assert.bound_affirmer       event (agent theme)
house.bound_accueillir      event (agent theme)
take.bound_realiser         event (agent theme)
produce.bound_realiser      event (agent theme)
build.bound_realiser        event (agent theme)
make.bound_executer         event (agent theme)
allow.bound_valider         event (agent theme)
bring.bound_prevoir         event (agent theme)
allow.bound_prevoir         event (agent theme)
allow.bound_compter         event (agent theme)
reflect.bound_traduire      event (agent theme)
see.bound_consulter         event (agent theme)
flow.bound_arroser          event (agent theme)
fill.bound_occuper          event (agent theme)
perform.bound_faire         event (agent theme)
put.bound_placer            event (agent theme)
leave.bound_deposer         event (agent theme)
be_concentrated.bound_se_concentrer event (theme)
recover.bound_se_relever    event (theme)
arise.bound_naitre          event (theme)
throw_out.bound_classer     event (agent theme)
assign.bound_attribuer      event (agent theme)
take_in.bound_admirer       event (agent theme)
pick_up.bound_absorber      event (agent theme)
win.bound_recevoir          event (agent theme)
touch_down.bound_se_abattre event (theme)
thin.bound_clairseme        property
bold.bound_vif              property
roughly.bound_environ       circumstance
loosely.bound_au_sens_large circumstance
bargaining.bound_marchandage abstract
run.bound_piste             abstract
fee.bound_somme             abstract
move.bound_progresser       event (theme)
grow.bound_se_accumuler     event (theme)
rule.bound_dominer          event (agent theme)
quote.bound_annoncer        event (agent theme)
run.bound_proposer          event (agent theme)
cluster.bound_amas          group
rock.bound_roche            substance
star.bound_etoile           place
celestial_body.bound_astre  abstract
pull.bound_attraction       abstract
radiation.bound_rayonnement substance
telescope.bound_lunette     abstract
brightness.bound_eclat      quality
revolve.bound_tourner       event (theme)
charge.bound_charge         abstract
bond.bound_liaison          abstract
spring.bound_ressort        artifact
decay.bound_desintegration  abstract
momentum.bound_quantite_de_mouvement abstract
decay.bound_se_desintegrer  event (theme)
gain.bound_gagner           event (agent theme)
beam.bound_faisceau         abstract
wire.bound_fil              artifact
voltage.bound_tension       quality
experiment.bound_experience act
medium.bound_milieu         abstract
quantity.bound_grandeur     abstract
property.bound_propriete    abstract
flask.bound_fiole           abstract
fuel.bound_combustible      substance
substance.bound_corps       abstract
table.bound_tableau         artifact
flask.bound_ballon          abstract
silver.bound_argent         substance
bill.bound_bec              body
mate.bound_partenaire       abstract
trail.bound_piste           place
mole.bound_taupe            animal
scent.bound_odeur           quality
display.bound_parade        abstract
breeding.bound_reproduction act
nursery.bound_nurserie      abstract
clutch.bound_couvee         abstract
length.bound_longueur       quality
song.bound_chant            information
record.bound_trace          abstract
lodge.bound_hutte           abstract
feed.bound_nourrir          event (agent theme)
chase.bound_poursuivre      event (agent theme)
guard.bound_proteger        event (agent theme)
nest.bound_nicher           event (theme)
occur.bound_se_rencontrer   event (theme)
coat.bound_robe             abstract
ground.bound_sol            place
size.bound_taille           quality
individual.bound_individu   human
mouth.bound_gueule          body
hair.bound_poil             body
hunter.bound_chasseur       human
pair.bound_couple           group
food.bound_nourriture       food
be_found.bound_se_rencontrer event (theme)
disappear.bound_disparaitre event (theme)
pest.bound_ravageur         animal
weed.bound_mauvaise_herbe   abstract
bed.bound_parterre          abstract
crop.bound_culture          plant
plant.bound_pied            abstract
soil.bound_sol              substance
land.bound_terre            place
farm.bound_exploitation     place
pass.bound_col              place
stream.bound_ruisseau       place
bay.bound_baie              place
shore.bound_rive            place
flow.bound_debit            happening
drop.bound_denivele         abstract
vent.bound_cheminee         abstract
path.bound_sentier          place
rocky.bound_rocheux         property
shallow.bound_peu_profond   property
coast.bound_cote            place
peak.bound_pic              place
deposit.bound_depot         abstract
layer.bound_couche          substance
slope.bound_versant         place
wall.bound_paroi            artifact
bottom.bound_fond           place
hut.bound_refuge            abstract
view.bound_vue              place
tremor.bound_secousse       happening
focus.bound_foyer           abstract
edge.bound_bord             place
ascent.bound_ascension      act
warning.bound_alerte        information
pattern.bound_regime        abstract
fall.bound_automne          abstract
harsh.bound_rude            property
gust.bound_rafale           happening
depression.bound_depression disease
disturbance.bound_perturbation happening
squall.bound_grain          abstract
home.bound_foyer            building
alert.bound_vigilance       abstract
lightning.bound_eclair      happening
flood.bound_crue            happening
rescue_services.bound_secours abstract
discharge.bound_ecoulement  abstract
recovery.bound_guerison     happening
labor.bound_accouchement    happening
intake.bound_apport         act
supplement.bound_complement abstract
lining.bound_paroi          abstract
relax.bound_se_relacher     event (theme)
condition.bound_affection   disease
prescription.bound_ordonnance information
transplant.bound_greffe     act
outbreak.bound_foyer        happening
sample.bound_prelevement    substance
onset.bound_apparition      happening
breast.bound_sein           body
spine.bound_colonne         abstract
chest.bound_poitrine        body
donation.bound_don          abstract
finding.bound_resultat      information
survey.bound_etude          information
excavation.bound_fouille    act
remains.bound_reste         artifact
valve.bound_soupape         artifact
efficiency.bound_rendement  quality
power_plant.bound_centrale  building
core.bound_coeur            abstract
shaft.bound_arbre           artifact
farm.bound_parc             abstract
supply.bound_alimentation   act
ticket.bound_billet         artifact
hold.bound_soute            place
route.bound_ligne           abstract
security.bound_securite     state
aisle.bound_couloir         place
plane.bound_avion           vehicle
jet.bound_avion_a_reaction  vehicle
check.bound_controle        act
bag.bound_bagage            abstract
schedule.bound_horaire      information
operate.bound_exploiter     event (agent theme)
board.bound_embarquer_2     event (theme)
aircraft.bound_appareil     vehicle
seat.bound_place            artifact
gate.bound_porte            artifact
fare.bound_tarif            abstract
route.bound_liaison         abstract
delay.bound_retard          abstract
captain.bound_commandant    human
engine.bound_reacteur       abstract
journey.bound_trajet        happening
pass.bound_abonnement       abstract
junction.bound_carrefour    place
shoulder.bound_accotement   abstract
meter.bound_compteur        artifact
speed.bound_vitesse         quality
license.bound_permis        information
gas.bound_essence           substance
overtake.bound_depasser     event (agent theme)
line.bound_ligne            abstract
stop.bound_arret            happening
train.bound_rame            abstract
coach.bound_car             vehicle
ride.bound_course           abstract
traffic.bound_circulation   happening
sign.bound_panneau          artifact
connection.bound_liaison    abstract
conductor.bound_controleur  human
passenger.bound_voyageur    human
route.bound_axe             abstract
road.bound_chaussee         abstract
service.bound_desserte      abstract
connect.bound_relier        event (agent theme)
overtake.bound_doubler      event (agent theme)
drive.bound_rouler          event (theme)
pool.bound_piscine          place
admission.bound_entree      act
stove.bound_rechaud         artifact
package.bound_forfait       abstract
deal.bound_offre            abstract
highlight.bound_point_fort  happening
bill.bound_note             abstract
property.bound_etablissement abstract
stay.bound_sejourner        event (theme)
accommodation.bound_hebergement building
guest.bound_client          human
map.bound_carte             artifact
service.bound_prestation    act
stop.bound_etape            happening
cash.bound_espece           abstract
exchange.bound_change       abstract
collection.bound_collection group
room.bound_salle            place
painting.bound_toile        artifact
painting.bound_tableau      artifact
sight.bound_curiosite       abstract
cuisine.bound_cuisine       food
discount.bound_reduction    abstract
trail.bound_sentier         place
walk.bound_marche           act
piece.bound_piece           artifact
welcome.bound_accueillir    event (agent theme)
plan.bound_prevoir          event (agent theme)
discover.bound_decouvrir    event (agent theme)
passage.bound_traversee     abstract
captain.bound_capitaine     human
sail.bound_naviguer         event (theme)
vessel.bound_batiment       abstract
hold.bound_cale             place
course.bound_cap            abstract
shipyard.bound_chantier     abstract
flag.bound_pavillon         artifact
mile.bound_mille            abstract
oar.bound_rame              artifact
sink.bound_sombrer          event (theme)
anchor.bound_mouiller       event (theme)
ruler.bound_souverain       human
estate.bound_domaine        place
fall.bound_chute            happening
rise.bound_essor            happening
age.bound_age               quality
era.bound_epoque            abstract
tomb.bound_tombeau          building
capital.bound_capitale      place
coin.bound_piece_de_monnaie abstract
claim.bound_revendication   act
crown.bound_couronne        artifact
lord.bound_seigneur         human
tomb.bound_tombe            building
moat.bound_fosse            place
people.bound_peuple         group
writing.bound_ecriture      act
succession.bound_succession happening
period.bound_epoque         abstract
trade.bound_commerce        act
fief.bound_fief             abstract
rule.bound_domination       state
erect.bound_eriger          event (agent theme)
rule.bound_diriger          event (agent theme)
conquer.bound_conquerir     event (agent theme)
settle.bound_se_etablir     event (theme)
advance.bound_avancee       happening
engagement.bound_combat     abstract
supply.bound_ravitaillement abstract
shell.bound_bombarder       event (agent theme)
advance.bound_avancer       event (theme)
withdraw.bound_se_retirer   event (theme)
fight.bound_combattre       event (theme)
tank.bound_char             vehicle
retreat.bound_retraite      act
fighting.bound_combat       happening
device.bound_engin          artifact
capture.bound_prise         act
rank.bound_grade            state
post.bound_poste            abstract
engage.bound_engager        event (agent theme)
liberate.bound_liberer      event (agent theme)
win.bound_gagner            event (agent theme)
fight.bound_se_battre       event (theme)
mass.bound_messe            happening
congregation.bound_fidele   abstract
choir.bound_choeur          group
aisle.bound_bas_cote        abstract
denomination.bound_confession group
observance.bound_observance act
faith.bound_foi             state
vow.bound_voeu              act
heaven.bound_ciel           place
belief.bound_croyance       state
relic.bound_relique         artifact
scripture.bound_ecriture    abstract
window.bound_baie           abstract
worshipper.bound_fidele     human
note.bound_note             information
performance.bound_interpretation happening
hit.bound_tube              happening
cover.bound_reprise         information
bar.bound_mesure            abstract
verse.bound_couplet         information
player.bound_musicien       abstract
show.bound_concert          abstract
write.bound_ecrire          event (agent theme)
band.bound_groupe           group
piece.bound_morceau         artifact
release.bound_sortie        happening
tune.bound_air              information
performer.bound_interprete  human
key.bound_touche            artifact
performance.bound_representation happening
writer.bound_auteur         human
piece.bound_oeuvre          abstract
director.bound_realisateur  human
star.bound_vedette          human
sketch.bound_esquisse       information
portray.bound_representer   event (agent theme)
depict.bound_representer    event (agent theme)
exhibit.bound_exposer       event (agent theme)
setting.bound_decor         place
direction.bound_realisation abstract
cast.bound_distribution     group
collection.bound_recueil    group
verse.bound_vers            information
studio.bound_atelier        building
commission.bound_commande   abstract
tale.bound_conte            information
story.bound_recit           information
publisher.bound_editeur     human
magazine.bound_revue        information
actor.bound_acteur          human
author.bound_auteur         human
publish.bound_publier       event (agent theme)
adapt.bound_adapter         event (agent theme)
mark.bound_note             information
paper.bound_devoir          abstract
essay.bound_dissertation    information
lecture.bound_cours_magistral abstract
grant.bound_bourse          abstract
education.bound_enseignement act
program.bound_programme     information
performance.bound_resultat  quality
grade.bound_note            information
scholarship.bound_bourse    abstract
bachelor_s_degree.bound_licence information
board.bound_tableau         artifact
test.bound_epreuve          happening
test.bound_controle         happening
competitive_exam.bound_concours abstract
school.bound_etablissement  abstract
course_of_study.bound_filiere abstract
dissertation.bound_memoire  information
skill.bound_competence      quality
schooling.bound_scolarite   act
manager.bound_entraineur    human
penalty.bound_penalty       act
defense.bound_defense       act
point.bound_point           abstract
spot.bound_place            abstract
kick.bound_frapper_2        event (agent theme)
win.bound_gagner_2          event (theme)
score.bound_marquer_2       event (theme)
finish.bound_terminer       event (theme)
qualify.bound_se_qualifier  event (theme)
match.bound_rencontre       happening
ball.bound_balle            artifact
shot.bound_tir              happening
round.bound_manche          happening
standings.bound_classement  abstract
national_team.bound_selection abstract
team.bound_formation        abstract
card.bound_carton           abstract
group.bound_poule           abstract
playoff.bound_barrage       happening
runner.bound_coureur        human
podium.bound_podium         artifact
opponent.bound_adversaire   human
withdrawal.bound_forfait    abstract
position.bound_poste        abstract
game.bound_partie           happening
raid.bound_descente         act
offense.bound_infraction    act
motive.bound_mobile         abstract
station.bound_commissariat  abstract
sentence.bound_condamner    event (agent theme)
charge.bound_inculper       event (agent theme)
hearing.bound_audience      happening
appeal.bound_appel          act
investigation.bound_enquete act
officer.bound_agent         human
evidence.bound_preuve       information
complaint.bound_plainte     information
ruling.bound_arret          information
offense.bound_delit         act
perpetrator.bound_auteur    human
escape.bound_evasion        act
escape.bound_fuite          act
case.bound_dossier          happening
trafficking.bound_trafic    act
assault.bound_agression     act
release.bound_liberation    act
execution.bound_execution   act
arrest.bound_arreter        event (agent theme)
prosecute.bound_poursuivre  event (agent theme)
stock.bound_bouillon        food
pan.bound_poele             artifact
pot.bound_casserole         artifact
dressing.bound_assaisonnement food
date.bound_datte            food
flavor.bound_saveur         quality
bill.bound_addition         abstract
heat.bound_feu              abstract
mold.bound_moule            artifact
leg.bound_cuisse            abstract
breast.bound_blanc          abstract
specialty.bound_specialite  abstract
sour.bound_aigre            property
season.bound_assaisonner    event (agent theme)
order.bound_commander       event (agent theme)
pour.bound_verser           event (agent theme)
slice.bound_trancher        event (agent theme)
chop.bound_hacher           event (agent theme)
taste.bound_gouter          event (agent theme)
heat.bound_chauffer         event (agent theme)
mix.bound_melanger          event (agent theme)
menu.bound_carte            information
recipe.bound_recette        information
ice_cream.bound_glace       food
chop.bound_cote             abstract
taste.bound_gout            quality
flavor.bound_parfum         quality
slice.bound_tranche         food
stuffing.bound_farce        abstract
set_menu.bound_formule      abstract
chef.bound_chef             human
product.bound_produit       artifact
mixture.bound_preparation   abstract
dining_room.bound_salle     abstract
setting.bound_cadre         place
taste.bound_deguster        event (agent theme)
garnish.bound_garnir        event (agent theme)
flavor.bound_parfumer       event (agent theme)
character.bound_caractere   quality
tense.bound_temps           abstract
gender.bound_genre          quality
loanword.bound_emprunt      abstract
noun.bound_nom              information
speaker.bound_locuteur      human
tone.bound_ton              quality
crew.bound_equipage         group
object.bound_objet          artifact
path.bound_trajectoire      abstract
feature.bound_caracteristique quality
gravity.bound_gravite       abstract
mirror.bound_miroir         artifact
debris.bound_debris         substance
coil.bound_bobine           artifact
rod.bound_tige              artifact
law.bound_loi               information
agent.bound_agent           human
vapor.bound_vapeur          substance
den.bound_taniere           place
plant.bound_plante          plant
seed.bound_graine           plant
nut.bound_noix              food
mouth.bound_bouche          body
hide.bound_peau             substance
fin.bound_nageoire          body
stripe.bound_rayure         abstract
grass.bound_herbe           plant
pod.bound_gousse            plant
plot.bound_parcelle         place
variety.bound_variete       abstract
peak.bound_sommet           place
slope.bound_pente           place
cave.bound_grotte           place
height.bound_hauteur        quality
elevation.bound_altitude    quality
area.bound_zone             place
stretch.bound_troncon       place
lightning.bound_foudre      happening
damage.bound_degat          state
power.bound_electricite     substance
shelter.bound_abri          building
host.bound_hote             human
stroke.bound_accident_vasculaire_cerebral disease
seizure.bound_crise         disease
tablet.bound_comprime       substance
tract.bound_voie            body
outbreak.bound_epidemie     happening
ward.bound_service          place
scan.bound_scanner          act
pain.bound_douleur          state
carrier.bound_porteur       human
deficiency.bound_carence    state
marker.bound_marqueur       artifact
care.bound_soin             act
paper.bound_article         information
site.bound_site             place
scale.bound_echelle         abstract
output.bound_production     act
tank.bound_reservoir        artifact
pipe.bound_tuyau            artifact
supply.bound_approvisionnement act
gasoline.bound_essence      substance
hub.bound_plaque_tournante  place
fee.bound_frais             abstract
counter.bound_comptoir      artifact
leg.bound_etape             happening
crash.bound_accident        happening
stopover.bound_escale       happening
track.bound_voie            place
lane.bound_voie             place
carriage.bound_voiture      vehicle
route.bound_itineraire      place
ride.bound_trajet           happening
driver.bound_conducteur     human
bend.bound_virage           place
station.bound_gare          building
tour.bound_visite           happening
walk.bound_promenade        act
gear.bound_equipement       artifact
cabin.bound_cabane          building
currency.bound_monnaie      abstract
permit.bound_permis         information
exhibit.bound_piece_exposee artifact
option.bound_option         abstract
spot.bound_endroit          place
crowd.bound_foule           group
scam.bound_arnaque          act
staff.bound_personnel       group
vessel.bound_navire         vehicle
cargo.bound_cargaison       artifact
craft.bound_embarcation     vehicle
height.bound_apogee         state
account.bound_recit         information
wall.bound_mur              artifact
merchant.bound_marchand     human
heir.bound_heritier         human
uprising.bound_soulevement  happening
servant.bound_serviteur     human
arms.bound_arme             artifact
raid.bound_raid             act
decline.bound_declin        happening
expansion.bound_expansion   happening
county.bound_comte          place
fighter.bound_combattant    human
rank.bound_rang             state
surrender.bound_reddition   act
division.bound_division     act
maneuver.bound_manoeuvre    act
minister.bound_pasteur      human
follower.bound_adepte       human
heaven.bound_paradis        place
scripture.bound_ecriture_2  information
window.bound_fenetre        artifact
scholar.bound_erudit        human
track.bound_morceau         information
chart.bound_classement      information
beat.bound_rythme           happening
pitch.bound_hauteur         quality
movement.bound_mouvement    act
fan.bound_fan               human
studio.bound_studio         building
review.bound_critique       information
critic.bound_critique       human
volume.bound_volume         abstract
award.bound_prix            artifact
lesson.bound_lecon          happening
test.bound_test             act
college.bound_universite    group
score.bound_score           abstract
feedback.bound_retour       information
assessment.bound_evaluation act
graduate.bound_diplome      human
enrollment.bound_inscription act
middle_school.bound_college building
player.bound_joueur         human
court.bound_terrain         place
tie.bound_egalite           happening
competition.bound_competition state
performance.bound_performance quality
squad.bound_equipe          group
practice.bound_entrainement act
club.bound_club             group
substitute.bound_remplacant human
statement.bound_declaration information
custody.bound_detention     state
search.bound_perquisition   act
ruling.bound_decision       information
suit.bound_proces           act
shot.bound_coup_de_feu      happening
shooting.bound_fusillade    happening
counsel.bound_avocat        human
prosecution.bound_parquet   group
herb.bound_herbe            plant
cup.bound_tasse             artifact
menu.bound_menu             information
cook.bound_cuisinier        human
treat.bound_friandise       food
phrase.bound_expression     information
letter.bound_lettre         information
cap.bound_bouchon           artifact
cover.bound_couvercle       artifact
handle.bound_poignee        artifact
tray.bound_bac              artifact
slot.bound_fente            artifact
switch.bound_interrupteur   artifact
lead.bound_cable            artifact
pin.bound_broche            artifact
bearing.bound_roulement     artifact
bulb.bound_ampoule          artifact
tighten.bound_serrer        event (agent theme)
loosen.bound_desserrer      event (agent theme)
remove.bound_retirer        event (agent theme)
drain.bound_vidanger        event (agent theme)
adjust.bound_regler         event (agent theme)
damage.bound_endommager     event (agent theme)
store.bound_ranger          event (agent theme)
secure.bound_fixer          event (agent theme)
insert.bound_inserer        event (agent theme)
faulty.bound_defectueux     property
light.bound_voyant          artifact
unit.bound_appareil         artifact
plug.bound_fiche            artifact
cord.bound_cordon           artifact
power.bound_alimentation    artifact
setting.bound_reglage       artifact
display.bound_ecran         artifact
speaker.bound_haut_parleur  artifact
operation.bound_fonctionnement artifact
service.bound_entretien     artifact
operate.bound_utiliser      event (agent theme)
fit.bound_installer         event (agent theme)
handle.bound_manipuler      event (agent theme)
charge.bound_charger        event (agent theme)
connect.bound_brancher      event (agent theme)
disconnect.bound_debrancher event (agent theme)
loose.bound_desserre        property
indicator_light.bound_voyant artifact
device.bound_appareil       artifact
power_supply.bound_alimentation artifact
instruction.bound_consigne  artifact
manual.bound_notice         artifact
failure.bound_panne         artifact
box.bound_case              artifact
digit.bound_chiffre         artifact
required.bound_obligatoire  property
enter.bound_saisir          event (agent theme)
item.bound_article          artifact
receipt.bound_recu          artifact
parcel.bound_colis          artifact
ship.bound_expedier         event (agent theme)
process.bound_traiter       event (agent theme)
payment.bound_reglement     artifact
inconvenience.bound_gene    artifact
