# Bound senses press.
learn.bound_tirer           event (agent theme)
derive.bound_tirer          event (agent theme)
adopt.bound_adopter         event (agent theme)
take.bound_mener            event (agent theme)
take.bound_entreprendre     event (agent theme)
fight.bound_mener           event (agent theme)
make.bound_deployer         event (agent theme)
make.bound_fournir          event (agent theme)
make.bound_accomplir        event (agent theme)
make.bound_enregistrer      event (agent theme)
do.bound_accomplir          event (agent theme)
do.bound_realiser           event (agent theme)
do.bound_fournir            event (agent theme)
do.bound_faire              event (agent theme)
give.bound_fournir_to       event (agent theme goal:animate)
provide.bound_apporter      event (agent theme)
pay.bound_accorder_to       event (agent theme goal:animate)
pay.bound_preter_to         event (agent theme goal:animate)
attach.bound_accorder_to    event (agent theme goal:animate)
take.bound_assumer          event (agent theme)
bear.bound_assumer          event (agent theme)
play.bound_assumer          event (agent theme)
hold.bound_assurer          event (agent theme)
be.bound_constituer         event (agent theme)
table.bound_deposer         event (agent theme)
raise.bound_evoquer         event (agent theme)
raise.bound_poser           event (agent theme)
send.bound_lancer           event (agent theme)
send.bound_adresser_to      event (agent theme goal:animate)
extend.bound_adresser_to    event (agent theme goal:animate)
receive.bound_beneficier_de event (agent theme)
have.bound_eprouver         event (agent theme)
have.bound_rencontrer       event (agent theme)
have.bound_connaitre        event (agent theme)
go.bound_traverser_through  event (agent theme)
live.bound_vivre_through    event (agent theme)
enact.bound_promulguer      event (agent theme)
enforce.bound_appliquer     event (agent theme)
implement.bound_appliquer   event (agent theme)
comply.bound_respecter_with event (agent theme)
meet.bound_satisfaire_a     event (agent theme)
amend.bound_modifier        event (agent theme)
repeal.bound_abroger        event (agent theme)
resolve.bound_regler        event (agent theme)
set.bound_definir           event (agent theme)
lay_down.bound_etablir      event (agent theme)
draw_up.bound_elaborer      event (agent theme)
draft.bound_elaborer        event (agent theme)
strengthen.bound_renforcer  event (agent theme)
tighten.bound_durcir        event (agent theme)
step_up.bound_multiplier    event (agent theme)
increase.bound_accroitre    event (agent theme)
narrow.bound_reduire        event (agent theme)
widen.bound_creuser         event (agent theme)
dig.bound_creuser           event (agent theme)
remove.bound_lever          event (agent theme)
remove.bound_eliminer       event (agent theme)
abolish.bound_supprimer     event (agent theme)
impose.bound_prononcer      event (agent theme)
seek.bound_requerir         event (agent theme)
demand.bound_reclamer       event (agent theme)
denounce.bound_denoncer     event (agent theme)
reach.bound_prendre         event (agent theme)
take_up.bound_prendre       event (agent theme)
regain.bound_retrouver      event (agent theme)
regain.bound_reprendre      event (agent theme)
return.bound_retrouver_to   event (agent theme)
revive.bound_relancer       event (agent theme)
sign.bound_conclure         event (agent theme)
reach.bound_conclure        event (agent theme)
launch.bound_engager        event (agent theme)
open.bound_entamer          event (agent theme)
begin.bound_entamer         event (agent theme)
incur.bound_engager         event (agent theme)
reach.bound_franchir        event (agent theme)
come.bound_subir_under      event (agent theme)
be.bound_subir_under        event (agent theme)
show.bound_manifester       event (agent theme)
show.bound_temoigner        event (agent theme)
post.bound_afficher         event (agent theme)
make.bound_degager          event (agent theme)
run.bound_degager           event (agent theme)
express.bound_emettre       event (agent theme)
put_forward.bound_avancer   event (agent theme)
share.bound_partager        event (agent theme)
champion.bound_defendre     event (agent theme)
rule_out.bound_ecarter      event (agent theme)
avert.bound_ecarter         event (agent theme)
dismiss.bound_limoger       event (agent theme)
kidnap.bound_enlever        event (agent theme)
question.bound_interroger   event (agent theme)
question.bound_entendre     event (agent theme)
arrest.bound_interpeller    event (agent theme)
shoot_down.bound_abattre    event (agent theme)
cut_down.bound_abattre      event (agent theme)
run.bound_animer            event (agent theme)
block.bound_bloquer         event (agent theme)
raise.bound_relever         event (agent theme)
lower.bound_abaisser        event (agent theme)
include.bound_reprendre     event (agent theme)
take_over.bound_reprendre   event (agent theme)
receive.bound_toucher       event (agent theme)
exercise.bound_exercer      event (agent theme)
put.bound_exercer           event (agent theme)
have.bound_exercer          event (agent theme)
dispel.bound_dissiper       event (agent theme)
harbor.bound_nourrir        event (agent theme)
fuel.bound_nourrir          event (agent theme)
forge.bound_tisser          event (agent theme)
provide.bound_prevoir_for   event (agent theme)
forecast.bound_prevoir      event (agent theme)
manage.bound_remporter      event (agent theme)
pull_off.bound_realiser     event (agent theme)
land.bound_decrocher        event (agent theme)
secure.bound_obtenir        event (agent theme)
seal.bound_sceller          event (agent theme)
cut.bound_conclure          event (agent theme)
sign.bound_promulguer       event (agent theme)
reach.bound_rendre          event (agent theme)
make.bound_presenter        event (agent theme)
make.bound_adopter          event (agent theme)
make.bound_adresser_to      event (agent theme goal:animate)
take.bound_tirer            event (agent theme)
take.bound_encaisser        event (agent theme)
take.bound_essuyer          event (agent theme)
strike.bound_porter_to      event (agent theme goal:animate)
face.bound_subir            event (agent theme)
face.bound_repondre_de      event (agent theme)
draw.bound_s_attirer        event (agent theme)
drive.bound_stimuler        event (agent theme)
spur.bound_stimuler         event (agent theme)
foster.bound_favoriser      event (agent theme)
promote.bound_favoriser     event (agent theme)
fuel.bound_attiser          event (agent theme)
stir.bound_susciter         event (agent theme)
stir_up.bound_attiser       event (agent theme)
raise.bound_accroitre       event (agent theme)
raise.bound_ameliorer       event (agent theme)
cut.bound_abaisser          event (agent theme)
slash.bound_reduire         event (agent theme)
trim.bound_reduire          event (agent theme)
run.bound_enregistrer       event (agent theme)
run.bound_gerer             event (agent theme)
run.bound_publier           event (agent theme)
run_up.bound_accumuler      event (agent theme)
service.bound_rembourser    event (agent theme)
write_off.bound_annuler     event (agent theme)
forgive.bound_annuler       event (agent theme)
extend.bound_accorder_to    event (agent theme goal:animate)
extend.bound_etendre        event (agent theme)
levy.bound_prelever         event (agent theme)
collect.bound_percevoir     event (agent theme)
meet.bound_honorer          event (agent theme)
address.bound_resoudre      event (agent theme)
address.bound_remedier_a    event (agent theme)
address.bound_relever       event (agent theme)
address.bound_s_attaquer_a  event (agent theme)
tackle.bound_lutter_contre  event (agent theme)
tackle.bound_relever        event (agent theme)
confront.bound_affronter    event (agent theme)
handle.bound_gerer          event (agent theme)
fix.bound_resoudre          event (agent theme)
fix.bound_redresser         event (agent theme)
close.bound_combler         event (agent theme)
plug.bound_combler          event (agent theme)
reverse.bound_inverser      event (agent theme)
reverse.bound_annuler       event (agent theme)
undo.bound_reparer          event (agent theme)
repair.bound_retablir       event (agent theme)
mend.bound_retablir         event (agent theme)
sever.bound_rompre          event (agent theme)
forge.bound_degager         event (agent theme)
build.bound_degager         event (agent theme)
build.bound_instaurer       event (agent theme)
build.bound_former          event (agent theme)
embrace.bound_adopter       event (agent theme)
embrace.bound_accepter      event (agent theme)
abandon.bound_renoncer_a    event (agent theme)
pursue.bound_viser          event (agent theme)
pursue.bound_defendre       event (agent theme)
advance.bound_promouvoir    event (agent theme)
serve.bound_servir          event (agent theme)
uphold.bound_faire_respecter event (agent theme)
uphold.bound_defendre       event (agent theme)
exercise.bound_faire_preuve_de event (agent theme)
demonstrate.bound_faire_preuve_de event (agent theme)
display.bound_faire_preuve_de event (agent theme)
wield.bound_exercer         event (agent theme)
hold.bound_avoir            event (agent theme)
hold.bound_nourrir          event (agent theme)
allay.bound_dissiper        event (agent theme)
defuse.bound_desamorcer     event (agent theme)
quell.bound_reprimer        event (agent theme)
topple.bound_renverser      event (agent theme)
oust.bound_evincer          event (agent theme)
contest.bound_contester     event (agent theme)
contest.bound_participer_a  event (agent theme)
challenge.bound_contester   event (agent theme)
challenge.bound_remettre_en_question event (agent theme)
question.bound_mettre_en_doute event (agent theme)
dispute.bound_contester     event (agent theme)
dismiss.bound_ecarter       event (agent theme)
dismiss.bound_classer       event (agent theme)
hand_down.bound_prononcer   event (agent theme)
seek.bound_obtenir          event (agent theme)
bring.bound_porter          event (agent theme)
press.bound_engager         event (agent theme)
level.bound_porter          event (agent theme)
launch.bound_lancer         event (agent theme)
rig.bound_truquer           event (agent theme)
carry.bound_remporter       event (agent theme)
sweep.bound_remporter       event (agent theme)
serve.bound_sieger_a        event (agent theme)
deliver.bound_produire      event (agent theme)
deliver.bound_tenir         event (agent theme)
yield.bound_donner          event (agent theme)
generate.bound_creer        event (agent theme)
generate.bound_susciter     event (agent theme)
shed.bound_supprimer        event (agent theme)
offer.bound_opposer         event (agent theme)
put_up.bound_opposer        event (agent theme)
lend.bound_donner_to        event (agent theme goal:animate)
lose.bound_perdre           event (agent theme)
hit.bound_atteindre         event (agent theme)
break.bound_briser          event (agent theme)
breach.bound_depasser       event (agent theme)
test.bound_mettre_a_l_epreuve event (agent theme)
strain.bound_tendre         event (agent theme)
exploit.bound_exploiter     event (agent theme)
realize.bound_realiser      event (agent theme)
reap.bound_recolter         event (agent theme)
shoulder.bound_assumer      event (agent theme)
assume.bound_assumer        event (agent theme)
fail.bound_echouer_a        event (agent theme)
mark.bound_celebrer         event (agent theme)
convene.bound_convoquer     event (agent theme)
chair.bound_presider        event (agent theme)
visit.bound_se_rendre_dans  event (agent theme)
tour.bound_parcourir        event (agent theme)
break.bound_annoncer        event (agent theme)
retain.bound_conserver      event (agent theme)
sweep.bound_balayer         event (agent theme)
come.bound_survenir_alone   event (theme)
apply.bound_s_appliquer_alone event (theme)
be_necessary.bound_s_imposer_alone event (theme)
widen.bound_se_creuser_alone event (theme)
narrow.bound_se_reduire_alone event (theme)
shrink.bound_se_contracter_alone event (theme)
contract.bound_se_contracter_alone event (theme)
expand.bound_croitre_alone  event (theme)
recover.bound_se_redresser_alone event (theme)
pick_up.bound_reprendre_alone event (theme)
slow.bound_ralentir_alone   event (theme)
soar.bound_s_envoler_alone  event (theme)
surge.bound_bondir_alone    event (theme)
plunge.bound_chuter_alone   event (theme)
tumble.bound_degringoler_alone event (theme)
ease.bound_s_apaiser_alone  event (theme)
ease.bound_ralentir_alone   event (theme)
mount.bound_s_accumuler_alone event (theme)
grow.bound_s_intensifier_alone event (theme)
grow.bound_grandir_alone    event (theme)
deepen.bound_s_aggraver_alone event (theme)
escalate.bound_s_intensifier_alone event (theme)
escalate.bound_degenerer_alone event (theme)
break_down.bound_echouer_alone event (theme)
collapse.bound_echouer_alone event (theme)
stall.bound_pietiner_alone  event (theme)
hold.bound_tenir_alone      event (theme)
expire.bound_expirer_alone  event (theme)
unfold.bound_se_derouler_alone event (theme)
loom.bound_se_profiler_alone event (theme)
fade.bound_s_estomper_alone event (theme)
fade.bound_s_amenuiser_alone event (theme)
burst.bound_eclater_alone   event (theme)
break.bound_eclater_alone   event (theme)
work.bound_fonctionner_alone event (theme)
arise.bound_surgir_alone    event (theme)
increase.bound_progresser_alone event (theme)
decline.bound_reculer_alone event (theme)
take_place.bound_intervenir_alone event (theme)
reign.bound_regner_alone    event (theme)
prevail.bound_regner_alone  event (theme)
mixed.bound_mitige          property
mixed.bound_contradictoire  property
common.bound_commun         property
joint.bound_commun          property
following.bound_suivant     property
last.bound_dernier          property
latest.bound_dernier        property
important.bound_important   property
own.bound_propre            property
concrete.bound_concret      property
main.bound_principal        property
key.bound_essentiel         property
bad.bound_mauvais           property
serious.bound_lourd         property
relevant.bound_concerne     property
competent.bound_competent   property
false.bound_faux            property
fake.bound_faux             property
real.bound_veritable        property
genuine.bound_veritable     property
fair.bound_juste            property
just.bound_juste            property
internal.bound_interieur    property
foreign.bound_exterieur     property
tax.bound_fiscal            property
special.bound_particulier   property
private.bound_particulier   property
deep.bound_profond          property
deep.bound_important        property
broad.bound_vaste           property
sweeping.bound_radical      property
sweeping.bound_etendu       property
bold.bound_audacieux        property
tough.bound_ferme           property
tough.bound_strict          property
tough.bound_rude            property
hard.bound_difficile        property
hard.bound_tangible         property
hard.bound_fort_adjective   property
soft.bound_faible           property
sluggish.bound_atone        property
robust.bound_solide         property
sound.bound_sain            property
loose.bound_accommodant     property
tight.bound_restrictif      property
tight.bound_strict          property
strong.bound_ferme          property
strong.bound_etroit         property
firm.bound_ferme            property
clear.bound_clair           property
stark.bound_saisissant      property
stark.bound_severe          property
grim.bound_sombre           property
bleak.bound_sombre          property
bright.bound_radieux        property
dire.bound_desastreux       property
bitter.bound_apre           property
bitter.bound_amer           property
fierce.bound_feroce         property
fierce.bound_vif            property
heated.bound_houleux        property
stiff.bound_rude            property
stiff.bound_lourd           property
steep.bound_fort            property
acute.bound_grave           property
grave.bound_grave           property
serious.bound_serieux       property
critical.bound_crucial      property
major.bound_majeur          property
chief.bound_principal       property
primary.bound_principal     property
prime.bound_parfait         property
perfect.bound_parfait       property
large.bound_vaste           property
greater.bound_accru         property
long.bound_long             property
empty.bound_creux           property
empty.bound_vain            property
blank.bound_blanc           property
certain.bound_certain       property
particular.bound_particulier property
present.bound_actuel        property
true.bound_veritable        property
effective.bound_efficace    property
global.bound_mondial        property
domestic.bound_national     property
fiscal.bound_budgetaire     property
public.bound_public         property
popular.bound_populaire     property
outgoing.bound_sortant      property
acting.bound_par_interim    property
sitting.bound_en_exercice   property
alleged.bound_presume       property
suspected.bound_presume     property
senior.bound_principal      property
top.bound_principal         property
young.bound_jeune           property
fellow.bound_autre          property
vocal.bound_virulent        property
staunch.bound_fervent       property
ardent.bound_fervent        property
close.bound_attentif        property
thin.bound_mince            property
slim.bound_mince            property
slim.bound_court            property
comfortable.bound_confortable property
crushing.bound_cuisant      property
resounding.bound_retentissant property
overwhelming.bound_accablant property
damning.bound_accablant     property
compelling.bound_convaincant property
compelling.bound_imperieux  property
pressing.bound_urgent       property
outstanding.bound_en_suspens property
outstanding.bound_impaye    property
rampant.bound_galopant      property
rampant.bound_endemique     property
widespread.bound_generalise property
massive.bound_massif        property
deeply.bound_profondement   circumstance
strongly.bound_fortement    circumstance
firmly.bound_fermement      circumstance
fully.bound_pleinement      circumstance
sharply.bound_nettement     circumstance
significantly.bound_considerablement circumstance
steadily.bound_regulierement circumstance
severely.bound_gravement    circumstance
severely.bound_severement   circumstance
bitterly.bound_amerement    circumstance
hotly.bound_vivement        circumstance
roundly.bound_vivement      circumstance
badly.bound_durement        circumstance
warmly.bound_chaleureusement circumstance
warmly.bound_vivement       circumstance
deeply.bound_vivement       circumstance
very_much.bound_vivement    circumstance
committee.bound_commission  group
commission.bound_commission group
investigation.bound_instruction act
conviction.bound_condamnation act
sentence.bound_condamnation act
condemnation.bound_condamnation act
sense.bound_sens            abstract
meaning.bound_sens          abstract
direction.bound_sens        abstract
direction.bound_direction   abstract
management.bound_direction  group
leadership.bound_direction  group
advice.bound_conseil        information
share.bound_action          money
action.bound_action         act
share.bound_part            abstract
growth.bound_croissance     happening
mandate.bound_mandat        abstract
warrant.bound_mandat        information
headquarters.bound_siege    building
siege.bound_siege           happening
measure.bound_mesure        act
means.bound_moyen           abstract
resource.bound_moyen        abstract
expectation.bound_attente   state
area.bound_domaine          abstract
level.bound_plan            abstract
plan.bound_plan             information
environment.bound_milieu    place
circle.bound_milieu         group
background.bound_milieu     abstract
stage.bound_scene           place
party.bound_partie          human
issue.bound_dossier         abstract
issue.bound_question        abstract
period.bound_delai          time
deadline.bound_delai        time
benefit.bound_prestation    money
performance.bound_prestation happening
burden.bound_charge         abstract
rate.bound_taux             abstract
record.bound_bilan          abstract
decision.bound_arret        act
species.bound_espece        group
territory.bound_territoire  place
office.bound_cabinet        place
firm.bound_cabinet          abstract
chamber.bound_chambre       group
record.bound_casier         abstract
case.bound_argument         information
trial.bound_proces          happening
charge.bound_frais          money
bill.bound_facture          money
act.bound_loi               information
run.bound_candidature       act
bid.bound_candidature       act
bid.bound_offre             act
interest.bound_interet      state
stake.bound_participation   money
stock.bound_action          money
return.bound_rendement      money
yield.bound_rendement       money
recovery.bound_reprise      happening
recovery.bound_retablissement happening
support.bound_soutien       act
agenda.bound_programme      information
order.bound_ordonnance      information
order.bound_commande        act
term.bound_terme            information
term.bound_condition        information
office.bound_fonction       abstract
office.bound_bureau         place
administration.bound_gouvernement group
establishment.bound_establishment group
community.bound_communaute  group
leadership.bound_leadership act
drive.bound_campagne        act
move.bound_decision         act
step.bound_mesure           act
step.bound_pas              act
spending.bound_depense      money
pressure.bound_pression     abstract
deal.bound_accord           act
deal.bound_contrat          act
clash.bound_affrontement    happening
strike.bound_frappe         happening
strike.bound_greve          happening
arm.bound_branche           group
wing.bound_aile             body
base.bound_base             place
cell.bound_cellule          body
report.bound_information    information
story.bound_article         information
paper.bound_journal         information
host.bound_animateur        human
network.bound_chaine        group
viewer.bound_telespectateur human
audience.bound_public       group
star.bound_star             human
fan.bound_supporter         human
coach.bound_entraineur      human
match.bound_match           happening
point.bound_argument        information
target.bound_objectif       abstract
goal.bound_objectif         abstract
quarter.bound_trimestre     time
foot.bound_pied             body
household.bound_foyer       group
vote.bound_suffrage         unit
scale.bound_ampleur         abstract
set.bound_manche            happening
set.bound_set               happening
change.bound_changement     act
life.bound_vie              state
time.bound_temps            time
time.bound_moment           time
court.bound_justice         group
win.bound_reunir            event (agent theme)
win.bound_recueillir        event (agent theme)
record.bound_enregistrer    event (agent theme)
squeeze.bound_pressurer     event (agent theme)
report.bound_annoncer       event (agent theme)
name.bound_identifier       event (agent theme)
beat.bound_dominer          event (agent theme)
direct.bound_signer         event (agent theme)
peaceful.bound_pacifique    property
little.bound_faible         property
wide.bound_fort             property
net.bound_net               property
low_income.bound_modeste    property
sell_off.bound_ceder        event (agent theme)
write_down.bound_deprecier  event (agent theme)
fight.bound_contester       event (agent theme)
seek.bound_reclamer         event (agent theme)
throw_out.bound_rejeter     event (agent theme)
take.bound_accepter         event (agent theme)
expect.bound_prevoir        event (agent theme)
target.bound_viser          event (agent theme)
close.bound_boucler         event (agent theme)
acquit.bound_relaxer        event (agent theme)
exacerbate.bound_aggraver   event (agent theme)
angry.bound_furieux         property
large.bound_nombreux        property
asset.bound_actif           money
rise.bound_montee           happening
copy.bound_exemplaire       artifact
house.bound_chambre         group
involvement.bound_implication act
agreement.bound_accord      information
damages.bound_dommages_et_interets money
set.bound_arreter           event (agent theme)
cut.bound_detruire          event (agent theme)
pay.bound_debourser         event (agent theme)
name.bound_designer         event (agent theme)
bring.bound_deferer         event (agent theme)
heavy.bound_vif             property
long.bound_important        property
pour_in.bound_affluer_alone event (theme)
growth.bound_progression    happening
summit.bound_sommet         happening
union.bound_syndicat        group
slam.bound_fustiger         event (agent theme)
blast.bound_fustiger        event (agent theme)
probe.bound_enqueter_sur    event (agent theme)
axe.bound_supprimer         event (agent theme)
eye.bound_viser             event (agent theme)
clear.bound_blanchir        event (agent theme)
swift.bound_immediat        property
row.bound_querelle          happening
drive.bound_tirer           event (agent theme)
pay_off.bound_eponger       event (agent theme)
launder.bound_blanchir      event (agent theme)
join.bound_rallier          event (agent theme)
regulate.bound_encadrer     event (agent theme)
renew.bound_reconduire      event (agent theme)
condemn.bound_fustiger      event (agent theme)
weigh_down.bound_plomber    event (agent theme)
boost.bound_doper           event (agent theme)
curb.bound_enrayer          event (agent theme)
curb.bound_juguler          event (agent theme)
clean_up.bound_assainir     event (agent theme)
turn_around.bound_redresser event (agent theme)
step_up.bound_accentuer     event (agent theme)
ease.bound_alleger          event (agent theme)
release.bound_debloquer     event (agent theme)
break.bound_debloquer       event (agent theme)
defy.bound_braver           event (agent theme)
flout.bound_bafouer         event (agent theme)
settle.bound_trancher       event (agent theme)
table.bound_presenter       event (agent theme)
reveal.bound_devoiler       event (agent theme)
cast.bound_glisser          event (agent theme)
soar.bound_flamber_alone    event (theme)
soar.bound_exploser_alone   event (theme)
grow.bound_enfler_alone     event (theme)
rise_again.bound_repartir_alone event (theme)
pick_up.bound_repartir_alone event (theme)
stall.bound_patiner_alone   event (theme)
slip.bound_deraper_alone    event (theme)
get_out_of_hand.bound_deraper_alone event (theme)
ease.bound_retomber_alone   event (theme)
dwindle.bound_fondre_alone  event (theme)
slow.bound_flechir_alone    event (theme)
falter.bound_vaciller_alone event (theme)
drag_on.bound_s_enliser_alone event (theme)
drag_on.bound_s_eterniser_alone event (theme)
emerge.bound_se_degager_alone event (theme)
scheme.bound_dispositif     abstract
scandal.bound_affaire       happening
insecurity.bound_precarite  state
eye.bound_regard            body
