# Opinion modifiers.
in_crisis.crise             adjective    en crise:invariable
in_decline.declin           adjective    en déclin:invariable cost=8/0 ; en recul:invariable
on_the_rise.hausse          adjective    en hausse:invariable cost=8/0 ; en progression:invariable
in_free_fall.chute_libre    adjective    en chute libre:invariable
in_recession.recession      adjective    en récession:invariable
in_turmoil.ebullition       adjective    en ébullition:invariable ; dans la tourmente:invariable
in_disarray.plein_desarroi  adjective    en plein désarroi:invariable
in_ruins.ruines             adjective    en ruines:invariable
in_limbo.suspens            adjective    en suspens:invariable cost=8/0
in_jeopardy.peril           adjective    en péril:invariable
in_the_pipeline.preparation adjective    en préparation:invariable cost=8/0 ; en chantier:invariable
in_sight.vue                adjective    en vue:invariable
in_high_demand.tres_demande adjective    très demandé*
in_good_shape.bonne_forme   adjective    en bonne forme:invariable
in_bad_shape.mauvais_etat   adjective    en mauvais état:invariable cost=8/0
in_critical_condition.dans_etat adjective    dans un état critique:invariable cost=8/0
in_stable_condition.dans_etat adjective    dans un état stable:invariable cost=8/0
in_serious_condition.dans_etat adjective    dans un état grave:invariable
in_exile.exil_2             adjective    en exil:invariable
in_its_infancy.ses_debuts   adjective    à ses débuts:invariable ; balbutiant
in_a_strong_position.position_force adjective    en position de force:invariable
in_a_weak_position.position_faiblesse adjective    en position de faiblesse:invariable
at_a_standstill.point_mort  adjective    au point mort:invariable
at_an_impasse.dans_impasse  adjective    dans l'impasse:invariable cost=8/0
at_a_crossroads.croisee_chemins adjective    à la croisée des chemins:invariable
at_half_mast.berne          adjective    en berne:invariable
at_an_all_time_high.niveau_record adjective    à un niveau record:invariable
at_an_all_time_low.plus_bas adjective    au plus bas:invariable
at_its_peak.son_apogee      adjective    à son apogée:invariable ; à son comble:invariable
on_the_table.sur_table      adjective    sur la table:invariable
on_the_same_wavelength.sur_meme adjective    sur la même longueur d'onde:invariable cost=8/0
under_discussion.discussion adjective    en discussion:invariable cost=8/0 ; en cours de discussion:invariable
under_negotiation.cours_negociation adjective    en cours de négociation:invariable
under_development.cours_developpement adjective    en cours de développement:invariable ; en cours d'élaboration:invariable
under_construction.construction adjective    en construction:invariable cost=8/0 ; en cours de construction:invariable
out_of_reach.hors_portee    adjective    hors de portée:invariable cost=8/0
out_of_the_ordinary.hors_commun adjective    hors du commun:invariable cost=8/0 ; hors norme:invariable
of_paramount_importance.importance_capitale adjective    d'une importance capitale:invariable ; d'une importance primordiale:invariable ; de première importance:invariable
of_all_time.tous_temps      adjective    de tous les temps:invariable cost=8/0
of_all_kinds.toutes_sortes  adjective    de toutes sortes:invariable cost=8/0 ; en tous genres:invariable ; de toute nature:invariable
of_all_stripes.tous_bords   adjective    de tous bords:invariable
from_all_walks_of_life.tous_horizons adjective    de tous horizons:invariable ; de tous les horizons:invariable
of_working_age.age_travailler adjective    en âge de travailler:invariable cost=8/0
worthy_of_the_name.digne_ce adjective    digne* de ce nom
trustworthy.digne_foi       adjective    digne* de foi
high_ranking.haut_rang      adjective    de haut rang:invariable cost=8/0
low_risk.faible_risque      adjective    à faible risque:invariable
poor_quality.mauvaise_qualite adjective    de mauvaise qualité:invariable cost=8/0
low_end.bas_gamme           adjective    bas de gamme:invariable cost=8/0
low_income.faible_revenu    adjective    à faible revenu:invariable cost=8/0 ; à faibles revenus:invariable ; à bas revenus:invariable
high_income.revenu_eleve    adjective    à revenu élevé:invariable ; à hauts revenus:invariable
low_carbon.faible_emission  adjective    à faible émission de carbone:invariable
low_skilled.peu_qualifie    adjective    peu qualifié*
highly_skilled.hautement_qualifie adjective    hautement qualifié*
low_paid.mal_paye           adjective    mal payé* ; mal rémunéré*
well_paid.bien_remunere_2   adjective    bien rémunéré* cost=8/0 ; bien payé*
energy_intensive.energivore adjective    énergivore
fast_growing.croissance_rapide_2 adjective    à croissance rapide:invariable cost=8/0 ; en forte croissance:invariable
booming.plein_essor         adjective    en plein essor:invariable cost=8/0 ; en pleine expansion:invariable
ever_growing.sans_cesse     adjective    sans cesse croissant* cost=8/0
rapidly_changing.pleine_mutation adjective    en pleine mutation:invariable ; en évolution rapide:invariable
second_class.seconde_zone   adjective    de seconde zone:invariable
world_class.classe_mondiale_2 adjective    de classe mondiale:invariable cost=8/0 ; de niveau mondial:invariable
world_famous.renommee_mondiale adjective    de renommée mondiale:invariable
well_meaning.bien_intentionne adjective    bien intentionné* cost=8/0
well_founded.bien_fonde     adjective    bien fondé*
well_informed.bien_informe  adjective    bien informé* cost=8/0
ill_conceived.mal_concu     adjective    mal conçu*
ill_suited.mal_adapte       adjective    mal adapté*
hard_won.durement_acquis_2  adjective    durement acquis* cost=8/0 ; durement gagné*
resource_rich.riche_ressources adjective    riche* en ressources
debt_ridden.lourdement_endette adjective    lourdement endetté* ; très endetté*
state_run.controle_par      adjective    contrôlé* par l'État
us_led.dirige_par           adjective    dirigé* par les États-Unis cost=8/0 ; mené* par les États-Unis
rules_based.fonde_sur       adjective    fondé* sur des règles
market_based.fonde_sur      adjective    fondé* sur le marché
export_oriented.axe_sur     adjective    axé* sur les exportations
inward_looking.replie_sur   adjective    replié* sur soi
democratically_elected.democratiquement_elu adjective    démocratiquement élu*
politically_motivated.motivation_politique adjective    à motivation politique:invariable
racially_motivated.caractere_raciste adjective    à caractère raciste:invariable
self_proclaimed.autoproclame_2 adjective    autoproclamé cost=8/0
self_imposed.volontaire     adjective    volontaire cost=8/0
self_defeating.contre_productif adjective    contre-productif cost=8/0
last_ditch.derniere_chance  adjective    de la dernière chance:invariable
one_size_fits_all.uniforme  adjective    uniforme cost=8/0
two_speed.deux_vitesses     adjective    à deux vitesses:invariable cost=8/0
full_fledged.part_entiere   adjective    à part entière:invariable cost=8/0
full_scale.grande_echelle   adjective    à grande échelle:invariable cost=8/0
center_right.centre_droit   adjective    de centre droit:invariable cost=8/0 ; de centre-droit:invariable
center_left.centre_gauche   adjective    de centre gauche:invariable cost=8/0 ; de centre-gauche:invariable
cross_party.transpartisan   adjective    transpartisan
common_sense.bon_sens_2     adjective    de bon sens:invariable
sold_out.guichets_fermes    adjective    à guichets fermés:invariable
fraught_with_consequences.lourd_consequences adjective    lourd* de conséquences
relating.relatif            adjective    relatif (theme:à?) cost=8/0
with_a_suspended_sentence.avec_sursis adjective    avec sursis:invariable
one_on_one.tete_tete        adjective    en tête-à-tête:invariable
unelected.non_elu           adjective    non élu*
unplanned.non_planifie      adjective    non planifié*
unaffordable.inabordable    adjective    inabordable
untold.indicible            adjective    indicible cost=8/0
underfunded.sous_finance    adjective    sous-financé
underrepresented.sous_represente adjective    sous-représenté
unprovoked.non_provoque     adjective    non provoqué*
unopposed.sans_opposition   adjective    sans opposition:invariable
uncontested.inconteste      adjective    incontesté cost=8/0
unfettered.sans_entrave     adjective    sans entrave:invariable cost=8/0
unabated.sans_relache       adjective    sans relâche:invariable
unconscionable.inadmissible adjective    inadmissible cost=8/0
unassuming.modeste          adjective    modeste cost=8/0
unseemly.inconvenant        adjective    inconvenant cost=8/0
unsound.malsain             adjective    malsain cost=8/0
unyielding.inflexible       adjective    inflexible cost=8/0
undaunted.imperturbable     adjective    imperturbable cost=8/0
undeserved.immerite         adjective    immérité
untrustworthy.peu_fiable    adjective    peu fiable* cost=8/0
beleaguered.difficulte      adjective    en difficulté:invariable cost=8/0
erstwhile.ancien            adjective    ancien:before cost=8/0
preeminent.preeminent       adjective    prééminent
overblown.exagere           adjective    exagéré cost=8/0
foundational.fondateur      adjective    fondateur cost=8/0
transformational.transformateur adjective    transformateur
adversarial.conflictuel     adjective    conflictuel cost=8/0
genocidal.genocidaire       adjective    génocidaire
disaffected.mecontent       adjective    mécontent cost=8/0
disenchanted.desenchante    adjective    désenchanté
indecisive.indecis          adjective    indécis cost=8/0
insolvent.insolvable        adjective    insolvable
penniless.sans_sou          adjective    sans le sou:invariable
impervious.impermeable      adjective    imperméable (theme:à?) cost=8/0
bereft.depourvu             adjective    dépourvu (theme:de?) cost=8/0
beholden.redevable          adjective    redevable (theme:à?) cost=8/0
awash.inonde                adjective    inondé (theme:de?) cost=8/0
incensed.furieux            adjective    furieux cost=8/0
loath.reticent              adjective    réticent (theme:à+inf?) cost=8/0
wanton.gratuit              adjective    gratuit cost=8/0
frenzied.frenetique         adjective    frénétique cost=8/0
haphazard.desordonne        adjective    désordonné cost=8/0
strident.vehement           adjective    véhément cost=8/0
prescient.premonitoire      adjective    prémonitoire cost=8/0
fallacious.fallacieux       adjective    fallacieux cost=8/0
avowed.declare              adjective    déclaré cost=8/0
abortive.avorte             adjective    avorté cost=8/0
woeful.deplorable           adjective    déplorable cost=8/0
bloodless.sans_effusion     adjective    sans effusion de sang:invariable
goalless.sans_but           adjective    sans but:invariable cost=8/0
handmade.fait_main          adjective    fait* à la main cost=8/0
bestselling.succes          adjective    à succès:invariable cost=8/0
unbroken.ininterrompu       adjective    ininterrompu cost=8/0
disused.desaffecte          adjective    désaffecté
fabled.legendaire           adjective    légendaire cost=8/0
southernmost.plus_sud       adjective    le plus au sud:invariable
northernmost.plus_nord      adjective    le plus au nord:invariable
idiosyncratic.singulier     adjective    singulier cost=8/0
contactless.sans_contact    adjective    sans contact:invariable
merciless.sans_merci        adjective    sans merci:invariable cost=-1.5/0
major.taille                adjective    de taille:invariable cost=-1.5/0
unequivocal.sans_appel      adjective    sans appel:invariable cost=-1.5/0
unprecedented.sans_precedent adjective    sans précédent:invariable cost=8/0 ; sans équivalent:invariable
unparalleled.sans_pareil    adjective    sans pareil:invariable cost=8/0 ; sans commune mesure:invariable
eventful.rebondissements    adjective    à rebondissements:invariable
close_to_the_matter.proche_dossier adjective    proche* du dossier cost=-1.5/0
close_to_the_investigation.proche_enquete adjective    proche* de l'enquête cost=-1.5/0
plagued.proie               adjective    en proie:invariable (theme:à?) cost=-1.5/0
in_a_runoff.ballottage      adjective    en ballottage:invariable
in_retreat.recul            adjective    en recul:invariable cost=8/0
up_slightly.legere_hausse   adjective    en légère hausse:invariable
down_slightly.legere_baisse adjective    en légère baisse:invariable ; en léger recul:invariable
up_sharply.forte_hausse     adjective    en forte hausse:invariable cost=8/0 ; en nette hausse:invariable
down_sharply.forte_baisse   adjective    en forte baisse:invariable ; en net recul:invariable ; en nette baisse:invariable
on_the_brink.bord_gouffre   adjective    au bord du gouffre:invariable
in_the_crosshairs.dans_collimateur adjective    dans le collimateur:invariable cost=8/0 ; dans le viseur:invariable
struggling.peine            adjective    à la peine:invariable
neck_and_neck.coude_coude   adjective    au coude-à-coude:invariable
appropriate.mise            adjective    de mise:invariable
in_vogue.vogue              adjective    en vogue:invariable cost=8/0
token.facade                adjective    de façade:invariable
high_flying.haut_vol        adjective    de haut vol:invariable
outdated.autre_age          adjective    d'un autre âge:invariable ; d'un autre temps:invariable
of_a_new_kind.genre_nouveau adjective    d'un genre nouveau:invariable ; d'un nouveau genre:invariable
high_stakes.fort_enjeu      adjective    à fort enjeu:invariable ; à hauts risques:invariable
high_value_added.forte_valeur adjective    à forte valeur ajoutée:invariable
non_profit.but_non          adjective    à but non lucratif:invariable cost=8/0 ; sans but lucratif:invariable
muslim_majority.majorite_musulmane adjective    à majorité musulmane:invariable
with_reduced_mobility.mobilite_reduite adjective    à mobilité réduite:invariable
undocumented.situation_irreguliere adjective    en situation irrégulière:invariable
disabled.situation_handicap adjective    en situation de handicap:invariable
homeless.sans_domicile      adjective    sans domicile fixe:invariable
losing_momentum.perte_vitesse adjective    en perte de vitesse:invariable
endangered.voie_disparition adjective    en voie de disparition:invariable cost=8/0 ; en voie d'extinction:invariable
half_hearted.demi_teinte    adjective    en demi-teinte:invariable
deceptive.trompe_oeil       adjective    en trompe-l'œil:invariable
up_and_down.dents_scie      adjective    en dents de scie:invariable
uncompromising.sans_concession adjective    sans concession:invariable
short_lived.sans_lendemain  adjective    sans lendemain:invariable
cascading.cascade           adjective    en cascade:invariable
repeated.repetition         adjective    à répétition:invariable
tense.sous_tension          adjective    sous tension:invariable cost=8/0 ; sous haute tension:invariable
closely_watched.sous_haute  adjective    sous haute surveillance:invariable
so_called.dit               adjective    dit
without_power.prive_electricite adjective    privé* d'électricité
hit.succes                  adjective    à succès:invariable cost=8/0
in_a_row.suite              adjective    de suite:invariable cost=-1.5/0
much_criticized.tres_decrie adjective    très décrié* ; très critiqué*
bottom_of_the_league.dernier_classement adjective    dernier* du classement
top_of_the_league.tete_classement adjective    en tête du classement:invariable
of_its_kind.genre           adjective    du genre:invariable
mired.enlise                adjective    enlisé (theme:dans?) cost=8/0
tipped.pressenti            adjective    pressenti (theme:pour?)
