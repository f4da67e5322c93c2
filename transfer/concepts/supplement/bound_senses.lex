# Bound senses.
make.bound_prendre          event (agent theme)
make.bound_commettre        event (agent theme)
make.bound_prononcer        event (agent theme)
make.bound_passer           event (agent theme)
make.bound_proceder_a       event (agent theme)
make.bound_realiser         event (agent theme)
make.bound_apporter         event (agent theme)
make.bound_conclure         event (agent theme)
make.bound_effectuer        event (agent theme)
make.bound_porter           event (agent theme)
make.bound_formuler         event (agent theme)
make.bound_tourner          event (agent theme)
make.bound_gagner           event (agent theme)
give.bound_prononcer_to     event (agent theme goal:animate)
give.bound_accorder_to      event (agent theme goal:animate)
give.bound_pousser          event (agent theme)
give.bound_faire_to         event (agent theme goal:animate)
deliver.bound_prononcer     event (agent theme)
deliver.bound_rendre        event (agent theme)
deliver.bound_porter_to     event (agent theme goal:animate)
hand_down.bound_rendre      event (agent theme)
issue.bound_rendre          event (agent theme)
issue.bound_publier         event (agent theme)
issue.bound_lancer          event (agent theme)
issue.bound_delivrer        event (agent theme)
issue.bound_presenter       event (agent theme)
reach.bound_parvenir_a      event (agent theme)
reach.bound_atteindre       event (agent theme)
strike.bound_conclure       event (agent theme)
strike.bound_trouver        event (agent theme)
take.bound_prendre          event (agent theme)
take.bound_passer           event (agent theme)
take.bound_suivre           event (agent theme)
take.bound_faire            event (agent theme)
take.bound_prelever         event (agent theme)
take.bound_preter           event (agent theme)
take.bound_adopter          event (agent theme)
pay.bound_rendre_to         event (agent theme goal:animate)
pay.bound_verser_to         event (agent theme goal:animate)
hold.bound_organiser        event (agent theme)
hold.bound_tenir            event (agent theme)
hold.bound_detenir          event (agent theme)
hold.bound_occuper          event (agent theme)
hold.bound_observer         event (agent theme)
run.bound_diriger           event (agent theme)
run.bound_tenir             event (agent theme)
run.bound_mener             event (agent theme)
run.bound_courir            event (agent theme)
lead.bound_mener            event (agent theme)
lead.bound_diriger          event (agent theme)
conduct.bound_mener         event (agent theme)
conduct.bound_diriger       event (agent theme)
carry_out.bound_mener       event (agent theme)
raise.bound_soulever        event (agent theme)
raise.bound_susciter        event (agent theme)
raise.bound_collecter       event (agent theme)
raise.bound_elever          event (agent theme)
raise.bound_augmenter       event (agent theme)
raise.bound_lever           event (agent theme)
raise.bound_hisser          event (agent theme)
raise.bound_donner          event (agent theme)
draw.bound_susciter         event (agent theme)
draw.bound_attirer          event (agent theme)
draw.bound_tirer            event (agent theme)
draw.bound_etablir          event (agent theme)
draw.bound_tracer           event (agent theme)
spark.bound_susciter        event (agent theme)
spark.bound_declencher      event (agent theme)
cause.bound_provoquer       event (agent theme)
meet.bound_repondre_a       event (agent theme)
meet.bound_remplir          event (agent theme)
meet.bound_atteindre        event (agent theme)
meet.bound_respecter        event (agent theme)
meet.bound_relever          event (agent theme)
take_up.bound_relever       event (agent theme)
face.bound_relever          event (agent theme)
face.bound_risquer          event (agent theme)
face.bound_affronter        event (agent theme)
face.bound_faire_face_a     event (agent theme)
break.bound_battre          event (agent theme)
break.bound_enfreindre      event (agent theme)
break.bound_rompre          event (agent theme)
break.bound_violer          event (agent theme)
set.bound_etablir           event (agent theme)
set.bound_fixer             event (agent theme)
set.bound_donner            event (agent theme)
set.bound_creer             event (agent theme)
set.bound_tendre            event (agent theme)
keep.bound_tenir            event (agent theme)
keep.bound_garder           event (agent theme)
keep.bound_maintenir        event (agent theme)
serve.bound_purger          event (agent theme)
serve.bound_effectuer       event (agent theme)
serve.bound_desservir       event (agent theme)
file.bound_deposer          event (agent theme)
file.bound_intenter         event (agent theme)
lodge.bound_deposer         event (agent theme)
bring.bound_intenter        event (agent theme)
submit.bound_deposer        event (agent theme)
pass.bound_adopter          event (agent theme)
pass.bound_reussir          event (agent theme)
pass.bound_franchir         event (agent theme)
pass.bound_prononcer        event (agent theme)
cross.bound_franchir        event (agent theme)
deny.bound_nier             event (agent theme)
deny.bound_dementir         event (agent theme)
deny.bound_rejeter          event (agent theme)
dismiss.bound_rejeter       event (agent theme)
drop.bound_abandonner       event (agent theme)
drop.bound_larguer          event (agent theme)
lift.bound_lever            event (agent theme)
lift.bound_soulever         event (agent theme)
impose.bound_infliger       event (agent theme)
win.bound_remporter         event (agent theme)
win.bound_obtenir           event (agent theme)
gain.bound_obtenir          event (agent theme)
gain.bound_acquerir         event (agent theme)
gain.bound_prendre          event (agent theme)
earn.bound_obtenir          event (agent theme)
achieve.bound_atteindre     event (agent theme)
achieve.bound_obtenir       event (agent theme)
score.bound_marquer         event (agent theme)
score.bound_inscrire        event (agent theme)
concede.bound_encaisser     event (agent theme)
concede.bound_reconnaitre   event (agent theme)
play.bound_disputer         event (agent theme)
suffer.bound_subir          event (agent theme)
suffer.bound_faire          event (agent theme)
experience.bound_connaitre  event (agent theme)
experience.bound_presenter  event (agent theme)
enjoy.bound_connaitre       event (agent theme)
enjoy.bound_jouir_de        event (agent theme)
enjoy.bound_beneficier_de   event (agent theme)
show.bound_presenter        event (agent theme)
show.bound_faire_preuve_de  event (agent theme)
have.bound_presenter        event (agent theme)
pose.bound_presenter        event (agent theme)
pose.bound_constituer       event (agent theme)
pose.bound_poser            event (agent theme)
ask.bound_poser_to          event (agent theme goal:animate)
lay.bound_poser             event (agent theme)
lay.bound_pondre            event (agent theme)
lay.bound_deposer           event (agent theme)
launch.bound_ouvrir         event (agent theme)
wage.bound_mener            event (agent theme)
fight.bound_livrer          event (agent theme)
fight.bound_lutter_contre   event (agent theme)
address.bound_repondre_a    event (agent theme)
address.bound_aborder       event (agent theme)
address.bound_s_adresser_a  event (agent theme)
tackle.bound_s_attaquer_a   event (agent theme)
settle.bound_regler         event (agent theme)
cut.bound_reduire           event (agent theme)
cut.bound_supprimer         event (agent theme)
cut.bound_rompre            event (agent theme)
ease.bound_assouplir        event (agent theme)
ease.bound_apaiser          event (agent theme)
ease.bound_soulager         event (agent theme)
tighten.bound_renforcer     event (agent theme)
boost.bound_stimuler        event (agent theme)
boost.bound_renforcer       event (agent theme)
build.bound_etablir         event (agent theme)
form.bound_constituer       event (agent theme)
join.bound_rejoindre        event (agent theme)
join.bound_adherer_a        event (agent theme)
join.bound_participer_a     event (agent theme)
leave.bound_quitter         event (agent theme)
enter.bound_entrer_dans     event (agent theme)
claim.bound_revendiquer     event (agent theme)
claim.bound_demander        event (agent theme)
seek.bound_demander         event (agent theme)
seek.bound_briguer          event (agent theme)
grant.bound_accorder_to     event (agent theme goal:animate)
express.bound_faire_part_de event (agent theme)
voice.bound_exprimer        event (agent theme)
offer.bound_presenter_to    event (agent theme goal:animate)
tender.bound_presenter_to   event (agent theme goal:animate)
provide.bound_apporter_to   event (agent theme goal:animate)
provide.bound_dispenser_to  event (agent theme goal:animate)
provide.bound_assurer       event (agent theme)
lend.bound_apporter_to      event (agent theme goal:animate)
do.bound_mener              event (agent theme)
do.bound_causer             event (agent theme)
exert.bound_exercer         event (agent theme)
practice.bound_exercer      event (agent theme)
pursue.bound_mener          event (agent theme)
pursue.bound_poursuivre     event (agent theme)
perform.bound_pratiquer     event (agent theme)
perform.bound_interpreter   event (agent theme)
perform.bound_remplir       event (agent theme)
perform.bound_effectuer     event (agent theme)
fulfill.bound_remplir       event (agent theme)
fulfill.bound_realiser      event (agent theme)
fill.bound_combler          event (agent theme)
fill.bound_pourvoir         event (agent theme)
bridge.bound_combler        event (agent theme)
bear.bound_porter           event (agent theme)
bear.bound_supporter        event (agent theme)
wear.bound_porter           event (agent theme)
carry.bound_porter          event (agent theme)
carry.bound_transporter     event (agent theme)
carry.bound_comporter       event (agent theme)
catch.bound_attraper        event (agent theme)
catch.bound_attirer         event (agent theme)
spread.bound_propager       event (agent theme)
spread.bound_repandre       event (agent theme)
spread.bound_diffuser       event (agent theme)
release.bound_liberer       event (agent theme)
release.bound_sortir        event (agent theme)
release.bound_publier       event (agent theme)
release.bound_diffuser      event (agent theme)
release.bound_rejeter       event (agent theme)
direct.bound_realiser       event (agent theme)
shoot.bound_tourner         event (agent theme)
shoot.bound_abattre         event (agent theme)
fire.bound_tirer            event (agent theme)
host.bound_accueillir       event (agent theme)
host.bound_animer           event (agent theme)
attend.bound_frequenter     event (agent theme)
attend.bound_assister_a     event (agent theme)
complete.bound_achever      event (agent theme)
cover.bound_parcourir       event (agent theme)
cast.bound_jeter            event (agent theme)
cast.bound_deposer          event (agent theme)
call.bound_convoquer        event (agent theme)
call.bound_decreter         event (agent theme)
declare.bound_decreter      event (agent theme)
declare.bound_proclamer     event (agent theme)
enforce.bound_faire_respecter event (agent theme)
observe.bound_respecter     event (agent theme)
miss.bound_manquer          event (agent theme)
seize.bound_saisir          event (agent theme)
seize.bound_prendre         event (agent theme)
seize.bound_s_emparer_de    event (agent theme)
capture.bound_s_emparer_de  event (agent theme)
overthrow.bound_renverser   event (agent theme)
assume.bound_prendre        event (agent theme)
save.bound_sauver           event (agent theme)
save.bound_economiser       event (agent theme)
save.bound_gagner           event (agent theme)
waste.bound_perdre          event (agent theme)
spend.bound_passer          event (agent theme)
spend.bound_depenser        event (agent theme)
grow.bound_cultiver         event (agent theme)
feel.bound_eprouver         event (agent theme)
feel.bound_ressentir        event (agent theme)
introduce.bound_instaurer   event (agent theme)
introduce.bound_presenter   event (agent theme)
restore.bound_retablir      event (agent theme)
resume.bound_reprendre      event (agent theme)
break_off.bound_rompre      event (agent theme)
step_up.bound_intensifier   event (agent theme)
redouble.bound_redoubler_de event (agent theme)
extend.bound_prolonger      event (agent theme)
return.bound_rendre         event (agent theme)
uphold.bound_confirmer      event (agent theme)
overturn.bound_annuler      event (agent theme)
try.bound_juger             event (agent theme)
treat.bound_soigner         event (agent theme)
relieve.bound_soulager      event (agent theme)
suppress.bound_reprimer     event (agent theme)
thwart.bound_dejouer        event (agent theme)
shed.bound_verser           event (agent theme)
weather.bound_surmonter     event (agent theme)
celebrate.bound_feter       event (agent theme)
use.bound_emprunter         event (agent theme)
abuse.bound_abuser_de       event (agent theme)
top.bound_depasser          event (agent theme)
post.bound_enregistrer      event (agent theme)
post.bound_publier          event (agent theme)
report.bound_signaler       event (agent theme)
account.bound_representer_for event (agent theme)
hit.bound_frapper           event (agent theme)
strike.bound_frapper        event (agent theme)
hit.bound_percuter          event (agent theme)
have.bound_compter          event (agent theme)
break_out.bound_eclater_alone event (theme)
break_out.bound_se_declarer_alone event (theme)
erupt.bound_eclater_alone   event (theme)
fall.bound_baisser_alone    event (theme)
fall.bound_tomber_alone     event (theme)
drop.bound_chuter_alone     event (theme)
rise.bound_augmenter_alone  event (theme)
rise.bound_se_lever_alone   event (theme)
rise.bound_monter_alone     event (theme)
grow.bound_augmenter_alone  event (theme)
grow.bound_croitre_alone    event (theme)
grow.bound_pousser_alone    event (theme)
set.bound_se_coucher_alone  event (theme)
spread.bound_se_propager_alone event (theme)
spread.bound_se_repandre_alone event (theme)
flow.bound_couler_alone     event (theme)
run.bound_circuler_alone    event (theme)
blow.bound_souffler_alone   event (theme)
sink.bound_couler_alone     event (theme)
crash.bound_s_ecraser_alone event (theme)
collapse.bound_s_effondrer_alone event (theme)
go_off.bound_exploser_alone event (theme)
go_off.bound_se_declencher_alone event (theme)
arise.bound_se_poser_alone  event (theme)
arise.bound_se_presenter_alone event (theme)
occur.bound_se_produire_alone event (theme)
fail.bound_echouer_alone    event (theme)
fail.bound_faire_faillite_alone event (theme)
come_out.bound_sortir_alone event (theme)
come_out.bound_paraitre_alone event (theme)
appear.bound_paraitre_alone event (theme)
open.bound_s_ouvrir_alone   event (theme)
heavy.bound_fort            property
heavy.bound_lourd           property
heavy.bound_violent         property
heavy.bound_dense           property
heavy.bound_gros            property
heavy.bound_important       property
strong.bound_fort           property
strong.bound_vif            property
strong.bound_solide         property
strong.bound_puissant       property
sharp.bound_fort            property
sharp.bound_vif             property
sharp.bound_net             property
high.bound_eleve            property
high.bound_haut             property
high.bound_grand            property
high.bound_fort             property
low.bound_faible            property
low.bound_bas               property
poor.bound_mauvais          property
serious.bound_grave         property
severe.bound_grave          property
severe.bound_violent        property
mild.bound_leger            property
mild.bound_benin            property
mild.bound_doux             property
minor.bound_leger           property
slight.bound_leger          property
major.bound_grand           property
narrow.bound_court          property
close.bound_etroit          property
close.bound_serre           property
close.bound_proche          property
tight.bound_serre           property
tough.bound_difficile       property
tough.bound_severe          property
hard.bound_dur              property
wide.bound_large            property
broad.bound_large           property
vast.bound_grand            property
large.bound_grand           property
large.bound_important       property
small.bound_faible          property
early.bound_precoce         property
early.bound_anticipe        property
early.bound_premier         property
late.bound_tardif           property
old.bound_vieux             property
fresh.bound_nouveau         property
fresh.bound_frais           property
free.bound_gratuit          property
free.bound_libre            property
fair.bound_equitable        property
foreign.bound_etranger      property
domestic.bound_interieur    property
domestic.bound_conjugal     property
legal.bound_judiciaire      property
legal.bound_juridique       property
legal.bound_legal           property
criminal.bound_penal        property
senior.bound_haut           property
top.bound_haut              property
top.bound_meilleur          property
top.bound_absolu            property
leading.bound_principal     property
key.bound_cle               property
full.bound_plein            property
full.bound_complet          property
great.bound_grand           property
bright.bound_vif            property
rough.bound_agite           property
rough.bound_approximatif    property
harsh.bound_rigoureux       property
harsh.bound_severe          property
fierce.bound_acharne        property
fatal.bound_mortel          property
deadly.bound_meurtrier      property
deadly.bound_mortel         property
common.bound_courant        property
common.bound_frequent       property
outstanding.bound_exceptionnel property
dramatic.bound_spectaculaire property
steady.bound_regulier       property
critical.bound_critique     property
critical.bound_essentiel    property
single.bound_unique         property
single.bound_seul           property
single.bound_celibataire    property
right.bound_droit           property
right.bound_bon             property
wrong.bound_mauvais         property
left.bound_gauche           property
live.bound_en_direct        property
live.bound_vivant           property
live.bound_reel             property
native.bound_natal          property
native.bound_indigene       property
remote.bound_isole          property
busy.bound_frequente        property
badly.bound_grievement      circumstance
seriously.bound_grievement  circumstance
critically.bound_grievement circumstance
badly.bound_gravement       circumstance
slightly.bound_legerement   circumstance
hard.bound_durement         circumstance
strongly.bound_fermement    circumstance
strongly.bound_vivement     circumstance
sharply.bound_fortement     circumstance
sharply.bound_vivement      circumstance
closely.bound_de_pres       circumstance
closely.bound_etroitement   circumstance
heavily.bound_lourdement    circumstance
heavily.bound_fortement     circumstance
heavily.bound_massivement   circumstance
widely.bound_largement      circumstance
narrowly.bound_de_justesse  circumstance
fatally.bound_mortellement  circumstance
flatly.bound_categoriquement circumstance
ball.bound_ballon           artifact
plant.bound_centrale        plant
ship.bound_vaisseau         vehicle
vessel.bound_vaisseau       vehicle
stage.bound_stade           time
sentence.bound_peine        act
prize.bound_prix            artifact
price.bound_prix            money
power.bound_pouvoir         abstract
goal.bound_but              happening
bullet.bound_balle          artifact
bill.bound_projet_de_loi    information
charge.bound_accusation     information
court.bound_tribunal        group
case.bound_affaire          happening
case.bound_cas              abstract
vote.bound_voix             unit
voice.bound_voix            abstract
seat.bound_siege            artifact
degree.bound_diplome        information
play.bound_piece            information
record.bound_record         abstract
term.bound_mandat           time
course.bound_cours          happening
party.bound_parti           group
race.bound_course           happening
weather.bound_temps         state
flight.bound_vol            happening
theft.bound_vol             act
lead.bound_piste            information
lawyer.bound_avocat         human
power.bound_puissance       quality
campaign.bound_campagne     happening
countryside.bound_campagne  place
channel.bound_chaine        group
chain.bound_chaine          artifact
party.bound_fete            happening
show.bound_emission         information
emission.bound_emission     happening
injury.bound_blessure       disease
fracture.bound_fracture     disease
attack.bound_attentat       happening
drug.bound_drogue           substance
drug.bound_medicament       substance
plant.bound_usine           building
bank.bound_rive             place
field.bound_domaine         abstract
field.bound_champ           place
work.bound_oeuvre           artifact
order.bound_ordre           abstract
body.bound_organisme        group
area.bound_superficie       quality
article.bound_article       information
story.bound_histoire        information
history.bound_histoire      abstract
game.bound_match            happening
game.bound_jeu              act
draft.bound_projet          information
law.bound_droit             abstract
room.bound_piece            place
coin.bound_piece            money
record.bound_disque         artifact
stage.bound_etape           time
stadium.bound_stade         building
settlement.bound_colonie    place
council.bound_conseil       group
service.bound_office        happening
scene.bound_scene           happening
figure.bound_personnalite   human
figure.bound_chiffre        information
exhibition.bound_exposition happening
exposure.bound_exposition   state
spring.bound_source         place
tower.bound_tour            building
round.bound_tour            happening
strain.bound_souche         abstract
fly.bound_arborer           event (agent theme)
clinch.bound_decrocher      event (agent theme)
secure.bound_decrocher      event (agent theme)
pass.bound_depasser         event (agent theme)
restore.bound_restaurer     event (agent theme)
grab.bound_prendre          event (agent theme)
deliver.bound_transmettre   event (agent theme)
deliver.bound_fournir       event (agent theme)
send.bound_envoyer          event (agent theme)
build.bound_batir           event (agent theme)
build.bound_renforcer       event (agent theme)
make.bound_rendre_to        event (agent theme goal:animate)
make.bound_poser            event (agent theme)
make.bound_tenir            event (agent theme)
make.bound_lancer           event (agent theme)
make.bound_deposer          event (agent theme)
make.bound_etablir          event (agent theme)
make.bound_consentir        event (agent theme)
take.bound_effectuer        event (agent theme)
take.bound_engager          event (agent theme)
take.bound_emprunter        event (agent theme)
give.bound_apporter_to      event (agent theme goal:animate)
give.bound_livrer_to        event (agent theme goal:animate)
do.bound_passer             event (agent theme)
hold.bound_mener            event (agent theme)
hold.bound_celebrer         event (agent theme)
stage.bound_organiser       event (agent theme)
mount.bound_lancer          event (agent theme)
run.bound_diffuser          event (agent theme)
run.bound_effectuer         event (agent theme)
reach.bound_trouver         event (agent theme)
see.bound_connaitre         event (agent theme)
witness.bound_connaitre     event (agent theme)
undergo.bound_subir         event (agent theme)
sustain.bound_subir         event (agent theme)
inflict.bound_infliger_to   event (agent theme goal:animate)
develop.bound_developper    event (agent theme)
develop.bound_mettre_au_point event (agent theme)
produce.bound_produire      event (agent theme)
attract.bound_susciter      event (agent theme)
prompt.bound_susciter       event (agent theme)
fuel.bound_alimenter        event (agent theme)
stoke.bound_attiser         event (agent theme)
calm.bound_apaiser          event (agent theme)
curb.bound_freiner          event (agent theme)
curb.bound_limiter          event (agent theme)
contain.bound_contenir      event (agent theme)
contain.bound_maitriser     event (agent theme)
battle.bound_lutter_contre  event (agent theme)
combat.bound_lutter_contre  event (agent theme)
scrap.bound_abandonner      event (agent theme)
shelve.bound_abandonner     event (agent theme)
unveil.bound_devoiler       event (agent theme)
broker.bound_negocier       event (agent theme)
honor.bound_respecter       event (agent theme)
breach.bound_violer         event (agent theme)
ignore.bound_ignorer        event (agent theme)
cite.bound_invoquer         event (agent theme)
air.bound_diffuser          event (agent theme)
survive.bound_survivre_a    event (agent theme)
escape.bound_echapper_a     event (agent theme)
flee.bound_fuir             event (agent theme)
storm.bound_prendre_d_assaut event (agent theme)
occupy.bound_occuper        event (agent theme)
rule.bound_gouverner        event (agent theme)
rule.bound_regner_sur       event (agent theme)
found.bound_fonder          event (agent theme)
defeat.bound_vaincre        event (agent theme)
defeat.bound_battre         event (agent theme)
climb.bound_gravir          event (agent theme)
cross.bound_traverser       event (agent theme)
explore.bound_explorer      event (agent theme)
emit.bound_emettre          event (agent theme)
carry_out.bound_realiser    event (agent theme)
carry_out.bound_proceder_a  event (agent theme)
conduct.bound_realiser      event (agent theme)
achieve.bound_realiser      event (agent theme)
hold.bound_exercer          event (agent theme)
perform.bound_exercer       event (agent theme)
play.bound_tenir            event (agent theme)
play.bound_interpreter      event (agent theme)
play.bound_incarner         event (agent theme)
receive.bound_obtenir       event (agent theme)
encounter.bound_rencontrer  event (agent theme)
enjoy.bound_rencontrer      event (agent theme)
suffer.bound_essuyer        event (agent theme)
suffer.bound_connaitre      event (agent theme)
face.bound_essuyer          event (agent theme)
cause.bound_entrainer       event (agent theme)
cause.bound_engendrer       event (agent theme)
cause.bound_occasionner     event (agent theme)
cause.bound_semer           event (agent theme)
arouse.bound_susciter       event (agent theme)
coach.bound_entrainer       event (agent theme)
repel.bound_repousser       event (agent theme)
postpone.bound_repousser    event (agent theme)
postpone.bound_reporter     event (agent theme)
present.bound_remettre_to   event (agent theme goal:animate)
submit.bound_remettre_to    event (agent theme goal:animate)
recapture.bound_reprendre   event (agent theme)
draw_up.bound_etablir       event (agent theme)
draw_up.bound_dresser       event (agent theme)
paint.bound_dresser         event (agent theme)
paint.bound_brosser         event (agent theme)
show.bound_afficher         event (agent theme)
have.bound_posseder         event (agent theme)
have.bound_entretenir       event (agent theme)
maintain.bound_entretenir   event (agent theme)
offer.bound_proposer        event (agent theme)
ensure.bound_assurer        event (agent theme)
prevent.bound_prevenir      event (agent theme)
notify.bound_prevenir       event (agent theme)
pay.bound_regler            event (agent theme)
solve.bound_regler          event (agent theme)
deal.bound_porter_to        event (agent theme goal:animate)
trigger.bound_declencher    event (agent theme)
take.bound_franchir         event (agent theme)
clear.bound_franchir        event (agent theme)
score.bound_reussir         event (agent theme)
convert.bound_transformer   event (agent theme)
come.bound_intervenir_alone event (theme)
change.bound_evoluer_alone  event (theme)
play.bound_evoluer_alone    event (theme)
evolve.bound_evoluer_alone  event (theme)
rise.bound_progresser_alone event (theme)
fall.bound_reculer_alone    event (theme)
rise.bound_naitre_alone     event (theme)
rage.bound_sevir_alone      event (theme)
sit.bound_se_trouver_alone  event (theme)
lie.bound_se_situer_alone   event (theme)
stand.bound_se_dresser_alone event (theme)
run.bound_durer_alone       event (theme)
go.bound_se_passer_alone    event (theme)
take_off.bound_decoller_alone event (theme)
land.bound_atterrir_alone   event (theme)
melt.bound_fondre_alone     event (theme)
hatch.bound_eclore_alone    event (theme)
climb.bound_grimper_alone   event (theme)
mount.bound_s_accentuer_alone event (theme)
emerge.bound_apparaitre_alone event (theme)
male.bound_male             property
female.bound_femelle        property
crude.bound_rudimentaire    property
rare.bound_rare             property
fine.bound_fin              property
sound.bound_solide          property
light.bound_faible          property
light.bound_leger           property
hot.bound_brulant           property
hot.bound_chaud             property
big.bound_gros              property
major.bound_important       property
major.bound_grave           property
major.bound_principal       property
massive.bound_enorme        property
old.bound_ancien            property
ancient.bound_ancien        property
former.bound_ancien         property
clean.bound_propre          property
significant.bound_important property
heated.bound_vif            property
huge.bound_vif              property
clear.bound_net             property
wide.bound_grand            property
classical.bound_classique   property
historic.bound_historique   property
electrical.bound_electrique property
modern.bound_vivant         property
medium.bound_moyen          property
average.bound_moyen         property
middle.bound_moyen          property
significant.bound_sensible  property
maintenance.bound_entretien act
interview.bound_entretien   act
toll.bound_bilan            money
cup.bound_coupe             happening
relative.bound_parent       human
degree.bound_degre          unit
savings.bound_economie      money
journal.bound_revue         information
disk.bound_disque           artifact
ray.bound_rayon             substance
colony.bound_colonie        place
final.bound_finale          happening
event.bound_epreuve         happening
track.bound_titre           information
title.bound_titre           information
security.bound_titre        money
career.bound_carriere       abstract
quarry.bound_carriere       place
area.bound_espace           place
lead.bound_avance           state
try.bound_essai             act
trial.bound_essai           happening
test.bound_essai            act
essay.bound_essai           information
exercise.bound_exercice     act
part.bound_piece            artifact
brand.bound_marque          abstract
score.bound_marque          information
camp.bound_camp             place
side.bound_camp             group
class.bound_cours           happening
price.bound_cours           money
movement.bound_courant      act
current.bound_courant       abstract
leader.bound_chef           human
sleeve.bound_manche         clothing
stamp.bound_timbre          artifact
company.bound_societe       group
society.bound_societe       group
resort.bound_station        place
station.bound_station       building
figure.bound_figure         information
issue.bound_numero          information
spirit.bound_esprit         abstract
mind.bound_esprit           abstract
level.bound_taux            abstract
diet.bound_regime           food
scheme.bound_regime         abstract
system.bound_regime         abstract
direct.bound_diriger        event (agent theme)
recognize.bound_reconnaitre event (agent theme)
admit.bound_reconnaitre     event (agent theme)
learn.bound_apprendre       event (agent theme)
learn.bound_apprendre_of    event (agent theme)
design.bound_concevoir      event (agent theme)
display.bound_afficher      event (agent theme)
do.bound_effectuer          event (agent theme)
begin.bound_entreprendre    event (agent theme)
enshrine.bound_consacrer    event (agent theme)
give.bound_procurer_to      event (agent theme goal:animate)
face.bound_encourir         event (agent theme)
cause.bound_causer          event (agent theme)
offer.bound_offrir          event (agent theme)
take_place.bound_se_derouler_alone event (theme)
be_set.bound_se_derouler_alone event (theme)
widespread.bound_important  property
stunning.bound_magnifique   property
organic.bound_biologique    property
wrong.bound_errone          property
claim.bound_faire           event (agent theme)
right.bound_droit_noun      abstract
