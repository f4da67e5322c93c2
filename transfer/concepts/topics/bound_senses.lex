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
popular.bound_prise         property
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
break.bound_franchir        event (agent theme)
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
fail.bound_echouer          event (agent theme)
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
break.bound_eclater         event (theme)
strike.bound_frapper_2      event (theme)
hit.bound_frapper_2         event (theme)
burst.bound_eclater         event (theme)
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
recover.bound_se_redresser  event (theme)
heal.bound_guerir           event (theme)
work.bound_agir             event (theme)
work.bound_fonctionner      event (theme)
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
apply.bound_se_appliquer    event (theme)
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
