# Verbs of nature and travel.
warm.se_rechauffer          verb         réchauffer:se (theme) cost=4/0
cool_off.se_rafraichir      verb         rafraîchir:se (theme)
thaw.degeler                verb         dégeler (theme)
lengthen.se_allonger        verb         allonger:se (theme) cost=4/0
lessen.diminuer             verb         diminuer (theme) cost=4/0
oxidize.se_oxyder           verb         oxyder:se (theme)
solidify.se_solidifier      verb         solidifier:se (theme)
coil.se_enrouler            verb         enrouler:se (theme)
topple.basculer             verb         basculer (theme) cost=4/0
detonate.exploser           verb         exploser (theme) cost=4/0
fry.frire                   verb         frire (theme)
roast.rotir                 verb         rôtir (theme)
steam.fumer                 verb         fumer (theme) cost=4/0
calm.se_calmer              verb         calmer:se (theme) cost=4/0
quicken.se_accelerer        verb         accélérer:se (theme) cost=4/0
blacken.noircir_2           verb         noircir (theme)
whiten.blanchir_2           verb         blanchir (theme)
incubate.incuber_2          verb         incuber (theme)
harmonize.se_harmoniser     verb         harmoniser:se (theme) cost=4/0
unify.se_unifier            verb         unifier:se (theme) cost=4/0
dehydrate.se_deshydrater    verb         déshydrater:se (theme)
submerge.se_immerger        verb         immerger:se (theme)
revive.renaitre             verb         renaître (theme) cost=4/0
consolidate.se_consolider   verb         consolider:se (theme)
bleach.blanchir             verb         blanchir (theme) cost=4/0
wrinkle.se_rider            verb         rider:se (theme)
tarnish.ternir_2            verb         ternir (theme)
vaporize.se_vaporiser       verb         vaporiser:se (theme)
corrode.se_corroder         verb         corroder:se (theme)
fossilize.se_fossiliser     verb         fossiliser:se (theme)
germinate.germer            verb         germer (theme) cost=4/0
droop.se_affaisser          verb         affaisser:se (theme) cost=4/0
undulate.onduler            verb         onduler (theme) cost=4/0
reverberate.resonner        verb         résonner (theme) cost=4/0
rustle.bruire               verb         bruire (theme) cost=4/0
writhe.se_tordre            verb         tordre:se (theme) cost=4/0
unfurl.se_deployer          verb         déployer:se (theme) cost=4/0
thin_out.se_eclaircir       verb         éclaircir:se (theme) cost=4/0
die_away.se_eteindre        verb         éteindre:se (theme) cost=4/0
die_off.mourir              verb         mourir:être (theme) cost=4/0
let_up.se_calmer            verb         calmer:se (theme) cost=4/0
flow_out.se_ecouler         verb         écouler:se (theme) cost=4/0
spill_out.se_repandre       verb         répandre:se (theme) cost=4/0
fan_out.se_deployer         verb         déployer:se (theme) cost=4/0
pick_up.se_lever            verb         lever:se (theme) cost=4/0
freeze_over.geler           verb         geler (theme) cost=4/0
break_up.se_desintegrer     verb         désintégrer:se (theme) cost=4/0
expand.se_dilater           verb         dilater:se (theme) cost=4/0
branch_off.bifurquer        verb         bifurquer (theme) cost=4/0
burst_its_banks.sortir_de_son_lit verb         sortir de son~ lit (theme)
shimmer.scintiller          verb         scintiller (theme) cost=4/0
roost.se_percher            verb         percher:se (theme) cost=4/0
burrow.creuser_un_terrier   verb         creuser un terrier (theme)
winter.hiverner             verb         hiverner (theme)
overwinter.hiverner         verb         hiverner (theme) cost=4/0
lie_dormant.rester_en_sommeil verb         rester en sommeil:être (theme)
touch_down.toucher_terre    verb         toucher terre (theme) cost=4/0
splash_down.amerrir         verb         amerrir (theme)
moor.se_amarrer             verb         amarrer:se (theme) cost=4/0
pull_over.se_ranger         verb         ranger:se (theme)
pull_in.arriver             verb         arriver:être (theme) cost=4/0
travel_around.se_deplacer   verb         déplacer:se (theme) cost=4/0
drive_around.circuler       verb         circuler (theme) cost=4/0
wander_around.flaner        verb         flâner (theme) cost=4/0
backpack.voyager_sac_au_dos verb         voyager sac au dos (theme)
camp_out.camper             verb         camper (theme) cost=4/0
vacation.passer_des_vacances verb         passer des vacances (theme) cost=never/0
holiday.passer_des_vacances verb         passer des vacances (theme) cost=never/0
sightsee.faire_du_tourisme  verb         faire du tourisme (theme) cost=4/0
go_diving.faire_de_la_plongee verb         faire de la plongée (theme)
sunbathe.prendre_le_soleil  verb         prendre le soleil (theme)
pack_light.voyager_leger    verb         voyager léger (theme)
travel_light.voyager_leger  verb         voyager léger (theme) cost=4/0
check_out.quitter_l_hotel   verb         quitter l'hôtel (theme) cost=never/0
dine_out.diner_au_restaurant verb         dîner au restaurant (theme) cost=never/0
dress.se_habiller           verb         habiller:se (theme) cost=4/0
keep_warm.rester_au_chaud   verb         rester au chaud:être (theme)
stay_warm.rester_au_chaud   verb         rester au chaud:être (theme) cost=4/0
stay_safe.rester_en_securite verb         rester en sécurité:être (theme) cost=never/0
seek_shelter.se_mettre_a_l_abri verb         mettre à l'abri:se (theme) cost=4/0
seek_medical_help.consulter_un_medecin verb         consulter un médecin (theme) cost=4/0
slow_up.ralentir            verb         ralentir (theme) cost=4/0
capitulate.capituler        verb         capituler (theme) cost=4/0
go_into_decline.decliner    verb         décliner (theme) cost=4/0
fall_into_decline.decliner  verb         décliner (theme) cost=4/0
fall_into_disrepair.se_delabrer verb         délabrer:se (theme)
lay_down_arms.deposer_les_armes verb         déposer les armes (theme) cost=4/0
come_into_use.entrer_en_usage verb         entrer en usage:être (theme)
gain_acceptance.se_imposer  verb         imposer:se (theme) cost=4/0
gain_popularity.gagner_en_popularite verb         gagner en popularité (theme)
gain_in_popularity.gagner_en_popularite verb         gagner en popularité (theme) cost=4/0
rise_to_fame.devenir_celebre verb         devenir célèbre:être[agr=ms|fs] (theme) cost=never/0 ; devenir célèbres:être[agr=mp|fp] (theme)
rise_to_prominence.se_faire_connaitre verb         faire connaître:se_dative (theme) cost=4/0
take_hold.se_implanter      verb         implanter:se (theme)
industrialize.se_industrialiser verb         industrialiser:se (theme)
urbanize.se_urbaniser       verb         urbaniser:se (theme)
tour.etre_en_tournee        verb         être en tournée (theme) cost=never/0
sleepwalk.etre_somnambule   verb         être somnambule (theme)
relent.ceder                verb         céder (theme) cost=4/0
dismount.mettre_pied_a_terre verb         mettre pied à terre (theme)
trudge.marcher_peniblement  verb         marcher péniblement (theme) cost=never/0
loiter.trainer              verb         traîner (theme) cost=4/0
lean_back.se_pencher_en_arriere verb         pencher en arrière:se (theme)
stay_on.rester              verb         rester:être (theme) cost=4/0
come_around.reprendre_connaissance verb         reprendre connaissance (theme) cost=4/0
pop_out.sortir              verb         sortir:être (theme) cost=4/0
jump_out.bondir             verb         bondir (theme) cost=4/0
walk_off.se_aller           verb         aller:se:en (theme) cost=4/0
spin_around.pivoter         verb         pivoter (theme) cost=4/0
run_around.courir_partout   verb         courir partout (theme)
re_emerge.reapparaitre      verb         réapparaître (theme) cost=4/0
even_out.se_equilibrer      verb         équilibrer:se (theme)
fade_out.se_estomper        verb         estomper:se (theme) cost=4/0
gain.progresser             verb         progresser (theme) cost=4/0
recruit.recruter            verb         recruter (theme)
farm.cultiver_la_terre      verb         cultiver la terre (theme) cost=never/0
steer.se_diriger            verb         diriger:se (theme)
orbit.etre_en_orbite        verb         être en orbite (theme)
worship.prier               verb         prier (theme) cost=4/0
come_to_a_boil.bouillir     verb         bouillir (theme) cost=4/0
flare_up.se_aggraver        verb         aggraver:se (theme) cost=4/0
go_into_labor.commencer_a_accoucher verb         commencer à accoucher (theme)
replicate.se_repliquer      verb         répliquer:se (theme)
short_circuit.faire_court_circuit verb         faire court-circuit (theme)
run_low.se_epuiser          verb         épuiser:se (theme) cost=4/0
take_a_toll.faire_des_ravages verb         faire des ravages (theme) cost=4/0
take_its_toll.faire_des_ravages verb         faire des ravages (theme) cost=4/0
vary_widely.varier_considerablement verb         varier considérablement (theme)
pay_extra.payer_un_supplement verb         payer un supplément (theme)
book_ahead.reserver_a_l_avance verb         réserver à l'avance (theme) cost=4/0
plan_ahead.se_organiser_a_l_avance verb         organiser à l'avance:se (theme)
gust.souffler_en_rafales    verb         souffler en rafales (theme)
drizzle.bruiner             verb         bruiner (-:il)
drain.se_deverser           verb         déverser:se (theme goal:dans)
empty.se_jeter              verb         jeter:se (theme goal:dans) cost=4/0
discharge.se_deverser       verb         déverser:se (theme goal:dans) cost=4/0
flow.traverser              verb         traverser (theme goal) cost=4/0
flow.traverser_2            verb         traverser (theme goal) cost=4/0
wind.serpenter              verb         serpenter (theme goal:dans)
travel.traverser            verb         traverser (theme goal) cost=4/0 ; parcourir (theme goal) cost=4/0
travel.traverser_2          verb         traverser (theme goal) cost=4/0
sail.traverser              verb         traverser (agent goal) cost=4/0
sail.contourner             verb         contourner (agent goal) cost=4/0
drive.traverser             verb         traverser (agent goal) cost=4/0
drive.longer                verb         longer (agent goal) cost=4/0
stretch.se_etendre          verb         étendre:se (theme goal:sur) cost=4/0
extend.se_etendre           verb         étendre:se (theme goal:sur) cost=4/0
spread_out.se_etendre       verb         étendre:se (theme goal:sur) cost=4/0
bound.delimiter             verb         délimiter (agent theme) cost=4/0 ; border (agent theme) cost=4/0
border.jouxter              verb         jouxter (theme goal) cost=4/0
open.donner                 verb         donner (theme goal:sur) cost=4/0
blanket.recouvrir           verb         recouvrir (agent theme) cost=4/0
fringe.border               verb         border (agent theme) cost=4/0
carve_out.creuser           verb         creuser (agent theme) cost=4/0
blow_off.arracher           verb         arracher (agent theme) cost=4/0
blow_down.abattre           verb         abattre (agent theme) cost=4/0
wear_away.eroder            verb         éroder (agent theme) cost=4/0
cut_off.isoler              verb         isoler (agent theme) cost=4/0
knock_out_power.priver_d_electricite verb         priver d'électricité (agent goal?)
burn_off.bruler             verb         brûler (agent theme) cost=4/0
search.fouiller             verb         fouiller (agent goal theme:pour)
pull.retirer                verb         retirer (agent theme goal:de) cost=4/0
prey.chasser_2              verb         chasser (agent theme) cost=4/0 ; nourrir:se (agent theme:de) cost=4/0
subsist.vivre               verb         vivre (agent theme:de) cost=4/0
graze.brouter               verb         brouter (agent theme)
forage.chercher             verb         chercher (agent theme) cost=4/0
hunt.chasser                verb         chasser (agent theme) cost=4/0
compete.se_disputer         verb         disputer:se (agent theme) cost=4/0
evolve.descendre            verb         descendre (theme goal:de) cost=4/0
hatch.donner                verb         donner (theme goal) cost=4/0
blend.se_fondre             verb         fondre:se (theme goal:dans) cost=4/0
ward_off.repousser          verb         repousser (agent theme) cost=4/0
frighten_away.faire_fuir    verb         faire fuir (agent theme) cost=4/0
drive_back.repousser        verb         repousser (agent theme) cost=4/0
drive_off.repousser         verb         repousser (agent theme) cost=4/0
drive.chasser               verb         chasser (agent theme goal:de) cost=4/0
put_down.reprimer           verb         réprimer (agent theme) cost=4/0
pollinate.polliniser        verb         polliniser (agent theme)
suckle.allaiter             verb         allaiter (agent theme) cost=4/0
herd.garder                 verb         garder (agent theme) cost=4/0
take_in.absorber            verb         absorber (agent theme) cost=4/0
suck_in.aspirer             verb         aspirer (agent theme) cost=4/0
draw_in.aspirer             verb         aspirer (agent theme) cost=4/0
breathe_in.inspirer         verb         inspirer (agent theme) cost=4/0
breathe_out.expirer         verb         expirer (agent theme) cost=4/0
give_off.degager            verb         dégager (agent theme) cost=4/0
block_out.bloquer           verb         bloquer (agent theme) cost=4/0
bounce.rebondir             verb         rebondir (theme goal:sur)
reflect.se_reflechir        verb         réfléchir:se (theme goal:sur)
pull.attirer                verb         attirer (agent theme) cost=4/0
orbit.graviter              verb         graviter (theme goal:autour_de) cost=4/0
dock.se_amarrer             verb         amarrer:se (theme goal:à)
land.se_poser               verb         poser:se (theme goal:sur) ; atterrir (theme goal:sur)
smash.percuter              verb         percuter (theme goal) cost=4/0
react.reagir_2              verb         réagir (theme goal:avec)
bond.se_lier                verb         lier:se (theme goal:à)
bind.se_lier                verb         lier:se (theme goal:à) cost=4/0
dissolve.se_dissoudre       verb         dissoudre:se (theme goal:dans)
break_down.se_decomposer    verb         décomposer:se (theme goal:en)
decay.se_desintegrer        verb         désintégrer:se (theme goal:en)
condense.se_condenser       verb         condenser:se (theme goal:en)
compress.comprimer          verb         comprimer (agent theme goal:en)
group.regrouper             verb         regrouper (agent theme goal:en)
organize.organiser_2        verb         organiser (agent theme goal:en)
classify.classer_2          verb         classer (agent theme goal:en)
cut.couper                  verb         couper (agent theme goal:en)
grind.reduire               verb         réduire (agent theme goal:en)
process.transformer         verb         transformer (agent theme goal:en) cost=4/0
carve.tailler               verb         tailler (agent theme goal:dans)
make.fabriquer              verb         fabriquer (agent theme goal:avec)
plug.brancher_2             verb         brancher (agent theme goal:sur) cost=4/0
run.fonctionner             verb         fonctionner (theme goal:à|avec|sur)
hook_up.raccorder           verb         raccorder (agent theme goal:à) cost=4/0
magnetize.magnetiser        verb         magnétiser (agent theme)
superimpose.superposer      verb         superposer (agent theme goal:à?)
immobilize.immobiliser      verb         immobiliser (agent theme)
inoculate.inoculer          verb         inoculer (agent theme)
electrocute.electrocuter    verb         électrocuter (agent theme)
mechanize.mecaniser         verb         mécaniser (agent theme)
motorize.motoriser          verb         motoriser (agent theme)
mass_produce.produire_en_serie verb         produire en série (agent theme)
commercialize.commercialiser verb         commercialiser (agent theme) cost=4/0
trademark.deposer           verb         déposer (agent theme) cost=4/0
bulldoze.raser              verb         raser (agent theme) cost=4/0
pulverize.pulveriser        verb         pulvériser (agent theme) cost=4/0
embalm.embaumer             verb         embaumer (agent theme)
castrate.castrer            verb         castrer (agent theme) cost=4/0
circumcise.circoncire       verb         circoncire (agent theme)
venerate.venerer            verb         vénérer (agent theme) cost=4/0
idolize.idolatrer           verb         idolâtrer (agent theme)
indoctrinate.endoctriner    verb         endoctriner (agent theme) cost=4/0
conscript.enroler           verb         enrôler (agent theme) cost=4/0
assail.assaillir            verb         assaillir (agent theme) cost=4/0
brandish.brandir            verb         brandir (agent theme) cost=4/0
wrest.arracher              verb         arracher (agent theme goal:à)
rebuff.rejeter              verb         rejeter (agent theme) cost=4/0
disavow.desavouer           verb         désavouer (agent theme) cost=4/0
defame.diffamer             verb         diffamer (agent theme) cost=4/0
demoralize.demoraliser      verb         démoraliser (agent theme)
antagonize.contrarier       verb         contrarier (agent theme) cost=4/0
outpace.depasser            verb         dépasser (agent theme) cost=4/0
outlast.survivre            verb         survivre (agent theme:dat|à) cost=4/0
outclass.surclasser         verb         surclasser (agent theme) cost=4/0
outsmart.dejouer            verb         déjouer (agent theme) cost=4/0
overuse.abuser              verb         abuser (agent theme:de) cost=4/0
ostracize.ostraciser        verb         ostraciser (agent theme)
jettison.larguer            verb         larguer (agent theme) cost=4/0
douse.arroser               verb         arroser (agent theme) cost=4/0
quarry.extraire             verb         extraire (agent theme) cost=4/0
thatch.couvrir_de_chaume    verb         couvrir de chaume (agent theme)
chisel.ciseler              verb         ciseler (agent theme)
encrust.incruster           verb         incruster (agent theme) cost=4/0
braise.braiser              verb         braiser (agent theme)
deep_fry.frire              verb         frire (agent theme) cost=4/0
pan_fry.poeler              verb         poêler (agent theme)
stir_fry.faire_sauter       verb         faire sauter (agent theme) cost=4/0
compost.composter           verb         composter (agent theme)
re_create.recreer           verb         recréer (agent theme) cost=4/0
re_introduce.reintroduire   verb         réintroduire (agent theme) cost=4/0
reevaluate.reevaluer        verb         réévaluer (agent theme) cost=4/0
reinterpret.reinterpreter   verb         réinterpréter (agent theme)
reenact.reconstituer        verb         reconstituer (agent theme) cost=4/0
reignite.raviver            verb         raviver (agent theme) cost=4/0
realign.realigner           verb         réaligner (agent theme)
co_author.coecrire          verb         coécrire (agent theme)
co_opt.coopter              verb         coopter (agent theme)
cross_check.recouper        verb         recouper (agent theme) cost=4/0
videotape.filmer            verb         filmer (agent theme) cost=4/0
dramatize.dramatiser        verb         dramatiser (agent theme)
romanticize.idealiser       verb         idéaliser (agent theme) cost=4/0
monopolize.monopoliser      verb         monopoliser (agent theme) cost=4/0
epitomize.incarner          verb         incarner (agent theme) cost=4/0
enliven.animer              verb         animer (agent theme) cost=4/0
beautify.embellir           verb         embellir (agent theme) cost=4/0
crisscross.sillonner        verb         sillonner (agent theme) cost=4/0
acclimate.se_acclimater     verb         acclimater:se (agent theme:à?)
acclimatize.se_acclimater   verb         acclimater:se (agent theme:à?) cost=4/0
immunize.immuniser          verb         immuniser (agent theme)
moisten.humidifier          verb         humidifier (agent theme) cost=4/0
regurgitate.regurgiter      verb         régurgiter (agent theme)
ill_treat.maltraiter        verb         maltraiter (agent theme) cost=4/0
jot_down.noter              verb         noter (agent theme) cost=4/0
buy_up.racheter             verb         racheter (agent theme) cost=4/0
gather_up.rassembler        verb         rassembler (agent theme) cost=4/0
load_up.charger             verb         charger (agent theme) cost=4/0
fold_up.plier               verb         plier (agent theme) cost=4/0
wipe_off.essuyer            verb         essuyer (agent theme) cost=4/0
sweep_up.balayer            verb         balayer (agent theme) cost=4/0
throw_back.rejeter          verb         rejeter (agent theme) cost=4/0
throw_in.ajouter            verb         ajouter (agent theme) cost=4/0
mix_in.incorporer           verb         incorporer (agent theme) cost=4/0
stir_in.incorporer          verb         incorporer (agent theme) cost=4/0
add_on.ajouter              verb         ajouter (agent theme) cost=4/0
block_off.bloquer           verb         bloquer (agent theme) cost=4/0
bring_on.provoquer          verb         provoquer (agent theme) cost=4/0
finish_up.terminer          verb         terminer (agent theme) cost=4/0
fit_out.equiper             verb         équiper (agent theme) cost=4/0
push_down.enfoncer          verb         enfoncer (agent theme) cost=4/0
tighten_up.renforcer        verb         renforcer (agent theme) cost=4/0
serve_up.servir             verb         servir (agent theme) cost=4/0
head_up.diriger             verb         diriger (agent theme) cost=4/0
knock_off.faire_tomber      verb         faire tomber (agent theme) cost=4/0
lift_out.sortir             verb         sortir (agent theme) cost=4/0
cut_away.decouper           verb         découper (agent theme) cost=4/0
bite_off.arracher           verb         arracher (agent theme) cost=4/0
set_down.poser              verb         poser (agent theme) cost=4/0
play_back.rejouer           verb         rejouer (agent theme) cost=4/0
climb.monter_2              verb         monter:être (agent theme:sur)
jump.sauter                 verb         sauter (agent theme:de)
look_on.regarder            verb         regarder (agent) cost=4/0
round_up.arrondir           verb         arrondir (agent theme) cost=4/0
bring_to_a_boil.porter_a_ebullition verb         porter à ébullition (agent theme)
bring_to_the_boil.porter_a_ebullition verb         porter à ébullition (agent theme) cost=4/0
take_home.remporter         verb         remporter (agent theme) cost=4/0
call.faire_escale           verb         faire escale (theme goal:à|dans)
stop.se_arreter             verb         arrêter:se (theme goal:à|dans)
make_one_s_way.se_rendre    verb         rendre:se (agent goal:à|dans|en)
depart.partir               verb         partir:être (theme goal:pour) cost=4/0
sail.faire_route            verb         faire route (agent goal:vers)
get_around.se_deplacer      verb         déplacer:se (agent goal:dans) cost=4/0
stray.se_ecarter            verb         écarter:se (agent goal:de) cost=4/0
steer_clear.eviter          verb         éviter (agent goal) cost=4/0
watch.guetter               verb         guetter (agent theme) cost=4/0
cater.se_adresser           verb         adresser:se (agent theme:à) cost=4/0
charge.facturer             verb         facturer (agent goal:dat theme) cost=4/0
reimburse.rembourser        verb         rembourser (agent goal theme:de)
arrange.prevoir             verb         prévoir (agent theme) cost=4/0
budget.prevoir              verb         prévoir (agent theme) cost=4/0
frown.desapprouver          verb         désapprouver (agent theme) cost=4/0
go_out_of_one_s_way.se_mettre_en_quatre verb         mettre en quatre:se (agent theme:pour+inf)
bring_along.emporter        verb         emporter (agent theme) cost=4/0
carry_around.transporter    verb         transporter (agent theme) cost=4/0
leave_unattended.laisser_sans_surveillance verb         laisser sans surveillance (agent theme)
abound.regorger             verb         regorger (theme goal:de) cost=4/0
boast.posseder              verb         posséder (agent theme) cost=4/0
date.dater                  verb         dater (theme goal:de) cost=4/0
take_its_name.tirer_son_nom verb         tirer son~ nom (theme goal:de) cost=4/0
get_its_name.tirer_son_nom  verb         tirer son~ nom (theme goal:de) cost=4/0
owe_its_name.devoir_son_nom verb         devoir son~ nom (theme goal:à) cost=4/0
gain_independence.obtenir_son_independance verb         obtenir son~ indépendance (agent goal:de)
declare_independence.proclamer_son_independance verb         proclamer son~ indépendance (agent)
march.marcher               verb         marcher (agent goal:sur) cost=4/0
fall.tomber_aux_mains       verb         tomber aux mains:être (theme goal:de) cost=4/0
side.se_ranger_du_cote      verb         ranger du côté:se (agent goal:de)
ally.se_allier              verb         allier:se (agent goal:à|avec) cost=4/0
pray.prier                  verb         prier (agent goal) cost=4/0
take_a_vow.faire_voeu       verb         faire vœu (agent theme:de)
take_vows.faire_voeu        verb         faire vœu (agent theme:de) cost=4/0
settle.se_installer         verb         installer:se (agent goal:dans|à|en|sur)
name.nommer_en_l_honneur    verb         nommer en l'honneur (agent theme goal:de)
model.calquer               verb         calquer (agent theme goal:sur) cost=4/0
identify.identifier_2       verb         identifier (agent theme goal:comme)
dismiss.qualifier           verb         qualifier (agent theme goal:de) cost=4/0
diagnose.diagnostiquer_3    verb         diagnostiquer (agent goal:chez theme)
treat.soigner               verb         soigner (agent theme goal:pour)
test.tester_2               verb         tester (agent theme goal:pour)
screen.depister             verb         dépister (agent theme) cost=4/0
fight_off.combattre         verb         combattre (agent theme) cost=4/0
spread.se_propager          verb         propager:se (theme goal:à|dans)
rush.transporter_d_urgence  verb         transporter d'urgence (agent theme goal:à)
discharge.laisser_sortir    verb         laisser sortir (agent theme goal:de) cost=never/0
remand_in_custody.placer_en_detention_provisoire verb         placer en détention provisoire (agent theme) cost=4/0
sentence_to_life.condamner_a_perpetuite verb         condamner à perpétuité (agent theme)
rob.depouiller              verb         dépouiller (agent theme goal:de) cost=4/0
make_off.se_enfuir          verb         enfuir:se (agent theme:avec) cost=4/0
enroll.se_inscrire          verb         inscrire:se (agent theme:à) cost=4/0
enrol.se_inscrire           verb         inscrire:se (agent theme:à) cost=4/0
catch_up.rattraper          verb         rattraper (agent theme) cost=4/0
theorize.supposer           verb         supposer (agent theme:que) cost=4/0
hint.suggerer               verb         suggérer (theme goal) cost=4/0
vary.varier                 verb         varier (theme goal:de attribute:à) cost=4/0
vary.varier_en_fonction     verb         varier en fonction (theme goal:de)
grow.atteindre              verb         atteindre (theme goal) cost=4/0
drop.tomber                 verb         tomber:être (theme goal:à)
rise.monter                 verb         monter:être (theme goal:à)
flavor.parfumer             verb         parfumer (agent theme goal:de|avec)
line.border_2               verb         border (agent theme goal:de)
dot.parsemer                verb         parsemer (agent theme goal:de) cost=4/0
populate.peupler            verb         peupler (agent theme goal:de)
litter.joncher              verb         joncher (agent theme goal:de)
infest.infester_2           verb         infester (agent theme goal:de)
plant.planter               verb         planter (agent theme goal:de)
soak.faire_tremper          verb         faire tremper (agent theme goal:dans)
shelter.abriter             verb         abriter (agent theme goal:de)
star.incarner               verb         incarner (agent theme) cost=4/0
portray.presenter           verb         présenter (agent theme goal:comme)
take_inspiration.se_inspirer verb         inspirer:se (agent theme:de) cost=4/0
advance.acceder             verb         accéder (agent goal:à) cost=4/0
compete.affronter           verb         affronter (agent goal) cost=4/0
race.affronter              verb         affronter (agent goal) cost=4/0
pull_ahead.prendre_l_avantage verb         prendre l'avantage (agent) cost=4/0
work.travailler             verb         travailler (agent goal:pour)
make_a_living.gagner_sa_vie verb         gagner sa~ vie (agent goal:avec?)
live_out.vivre              verb         vivre (agent theme) cost=4/0
come.se_accompagner         verb         accompagner:se (theme goal:de) cost=4/0
lend_itself.se_preter       verb         prêter:se (theme goal:à) cost=4/0
make_the_most.profiter_pleinement verb         profiter pleinement (agent theme:de)
bring.se_munir              verb         munir:se (agent theme:de)
carry.se_munir              verb         munir:se (agent theme:de) cost=4/0
be_eaten.se_deguster        verb         déguster:se (theme) ; manger:se (theme) ; consommer:se (theme) cost=4/0
be_practiced.se_pratiquer   verb         pratiquer:se (theme)
be_carried_out.se_effectuer verb         effectuer:se (theme)
be_noticeable.se_remarquer  verb         remarquer:se (theme)
