# Opinion modifiers.
in_crisis.crise             adjective    in crisis[predicative heavy]
in_decline.declin           adjective    in decline[predicative heavy] cost=8/0 ; on the decline[predicative heavy] ; on the wane[predicative heavy]
on_the_rise.hausse          adjective    on the rise[predicative heavy] cost=8/0
in_free_fall.chute_libre    adjective    in free fall[predicative heavy]
in_recession.recession      adjective    in recession[predicative heavy]
in_turmoil.ebullition       adjective    in turmoil[predicative heavy]
in_disarray.plein_desarroi  adjective    in disarray[predicative heavy]
in_ruins.ruines             adjective    in ruins[predicative heavy] cost=8/0
in_limbo.suspens            adjective    in limbo[predicative heavy]
in_jeopardy.peril           adjective    in jeopardy[predicative heavy]
in_the_pipeline.preparation adjective    in the pipeline[predicative heavy] cost=8/0 ; in the works[predicative heavy]
in_sight.vue                adjective    in sight[predicative heavy] ; in the offing[predicative heavy]
in_high_demand.tres_demande adjective    in high demand[predicative heavy]
in_good_shape.bonne_forme   adjective    in good shape[predicative heavy] cost=8/0
in_bad_shape.mauvais_etat   adjective    in bad shape[predicative heavy] cost=8/0 ; in poor shape[predicative heavy]
in_critical_condition.dans_etat adjective    in critical condition[predicative heavy] cost=8/0 ; in a critical condition[predicative heavy]
in_stable_condition.dans_etat adjective    in stable condition[predicative heavy] cost=8/0 ; in a stable condition[predicative heavy]
in_serious_condition.dans_etat adjective    in serious condition[predicative heavy] ; in a serious condition[predicative heavy]
in_exile.exil_2             adjective    in exile[predicative heavy]
in_its_infancy.ses_debuts   adjective    in its infancy[predicative heavy]
in_a_strong_position.position_force adjective    in a strong position[predicative heavy]
in_a_weak_position.position_faiblesse adjective    in a weak position[predicative heavy]
at_a_standstill.point_mort  adjective    at a standstill[predicative heavy]
at_an_impasse.dans_impasse  adjective    at an impasse[predicative heavy]
at_a_crossroads.croisee_chemins adjective    at a crossroads[predicative heavy]
at_half_mast.berne          adjective    at half-mast[predicative heavy]
at_an_all_time_high.niveau_record adjective    at an all-time high[predicative heavy]
at_an_all_time_low.plus_bas adjective    at an all-time low[predicative heavy]
at_its_peak.son_apogee      adjective    at its peak[predicative heavy] ; at its height[predicative heavy]
on_the_table.sur_table      adjective    on the table[predicative heavy]
on_the_same_wavelength.sur_meme adjective    on the same wavelength[predicative heavy]
under_discussion.discussion adjective    under discussion[predicative heavy] cost=8/0
under_negotiation.cours_negociation adjective    under negotiation[predicative heavy]
under_development.cours_developpement adjective    under development[predicative heavy] ; in development[predicative heavy]
under_construction.construction adjective    under construction[predicative heavy] cost=8/0
out_of_reach.hors_portee    adjective    out of reach[predicative heavy] cost=8/0 ; beyond reach[predicative heavy]
out_of_the_ordinary.hors_commun adjective    out of the ordinary[predicative heavy] cost=8/0
of_paramount_importance.importance_capitale adjective    of paramount importance[predicative heavy]
of_all_time.tous_temps      adjective    of all time[predicative heavy]
of_all_kinds.toutes_sortes  adjective    of all kinds[predicative heavy] cost=8/0
of_all_stripes.tous_bords   adjective    of all stripes[predicative heavy]
from_all_walks_of_life.tous_horizons adjective    from all walks of life[predicative heavy]
of_working_age.age_travailler adjective    of working age[predicative heavy]
worthy_of_the_name.digne_ce adjective    worthy of the name[predicative heavy]
trustworthy.digne_foi       adjective    trustworthy cost=8/0
high_ranking.haut_rang      adjective    high-ranking:participial cost=8/0 ; top-ranking:participial
low_risk.faible_risque      adjective    low-risk
poor_quality.mauvaise_qualite adjective    poor-quality ; low-quality
low_end.bas_gamme           adjective    low-end
low_income.faible_revenu    adjective    low-income cost=8/0
high_income.revenu_eleve    adjective    high-income
low_carbon.faible_emission  adjective    low-carbon cost=8/0
low_skilled.peu_qualifie    adjective    low-skilled:participial
highly_skilled.hautement_qualifie adjective    highly skilled:participial ; high-skilled:participial
low_paid.mal_paye           adjective    low-paid ; poorly paid
well_paid.bien_remunere_2   adjective    well-paid cost=8/0
energy_intensive.energivore adjective    energy-intensive
fast_growing.croissance_rapide_2 adjective    fast-growing:participial cost=8/0 ; rapidly growing:participial
booming.plein_essor         adjective    booming:participial cost=8/0
ever_growing.sans_cesse     adjective    ever-growing:participial
rapidly_changing.pleine_mutation adjective    rapidly changing:participial ; fast-changing:participial
second_class.seconde_zone   adjective    second-class cost=8/0
world_class.classe_mondiale_2 adjective    world-class cost=8/0
world_famous.renommee_mondiale adjective    world-famous cost=8/0 ; world-renowned:participial
well_meaning.bien_intentionne adjective    well-meaning:participial
well_founded.bien_fonde     adjective    well-founded:participial cost=8/0
well_informed.bien_informe  adjective    well-informed:participial
ill_conceived.mal_concu     adjective    ill-conceived:participial
ill_suited.mal_adapte       adjective    ill-suited:participial
hard_won.durement_acquis_2  adjective    hard-won cost=8/0 ; hard-earned:participial
resource_rich.riche_ressources adjective    resource-rich
debt_ridden.lourdement_endette adjective    debt-ridden:participial ; heavily indebted:participial ; highly indebted:participial
state_run.controle_par      adjective    state-run cost=8/0 ; state-controlled:participial
us_led.dirige_par           adjective    US-led:participial cost=8/0
rules_based.fonde_sur       adjective    rules-based:participial
market_based.fonde_sur      adjective    market-based:participial
export_oriented.axe_sur     adjective    export-oriented:participial ; export-led:participial
inward_looking.replie_sur   adjective    inward-looking:participial
democratically_elected.democratiquement_elu adjective    democratically elected:participial
politically_motivated.motivation_politique adjective    politically motivated:participial
racially_motivated.caractere_raciste adjective    racially motivated:participial
self_proclaimed.autoproclame_2 adjective    self-proclaimed:participial cost=8/0 ; self-styled:participial
self_imposed.volontaire     adjective    self-imposed:participial
self_defeating.contre_productif adjective    self-defeating:participial
last_ditch.derniere_chance  adjective    last-ditch
one_size_fits_all.uniforme  adjective    one-size-fits-all
two_speed.deux_vitesses     adjective    two-speed:participial
full_fledged.part_entiere   adjective    full-fledged:participial cost=8/0 ; fully fledged:participial
full_scale.grande_echelle   adjective    full-scale
center_right.centre_droit   adjective    center-right cost=8/0
center_left.centre_gauche   adjective    center-left cost=8/0
cross_party.transpartisan   adjective    cross-party
common_sense.bon_sens_2     adjective    common-sense ; commonsense
sold_out.guichets_fermes    adjective    sold-out cost=8/0
fraught_with_consequences.lourd_consequences adjective    fraught with consequences[predicative heavy]
relating.relatif            adjective    relating:participial (theme:to?)
with_a_suspended_sentence.avec_sursis adjective    with a suspended sentence[predicative heavy]
one_on_one.tete_tete        adjective    one-on-one
unelected.non_elu           adjective    unelected:participial
unplanned.non_planifie      adjective    unplanned:participial
unaffordable.inabordable    adjective    unaffordable
untold.indicible            adjective    untold
underfunded.sous_finance    adjective    underfunded:participial
underrepresented.sous_represente adjective    underrepresented:participial
unprovoked.non_provoque     adjective    unprovoked:participial
unopposed.sans_opposition   adjective    unopposed:participial
uncontested.inconteste      adjective    uncontested:participial
unfettered.sans_entrave     adjective    unfettered:participial
unabated.sans_relache       adjective    unabated:participial
unconscionable.inadmissible adjective    unconscionable
unassuming.modeste          adjective    unassuming:participial
unseemly.inconvenant        adjective    unseemly
unsound.malsain             adjective    unsound
unyielding.inflexible       adjective    unyielding:participial
undaunted.imperturbable     adjective    undaunted:participial
undeserved.immerite         adjective    undeserved:participial
untrustworthy.peu_fiable    adjective    untrustworthy
beleaguered.difficulte      adjective    beleaguered:participial
erstwhile.ancien            adjective    erstwhile
preeminent.preeminent       adjective    preeminent
overblown.exagere           adjective    overblown
foundational.fondateur      adjective    foundational
transformational.transformateur adjective    transformational ; transformative
adversarial.conflictuel     adjective    adversarial
genocidal.genocidaire       adjective    genocidal
disaffected.mecontent       adjective    disaffected:participial
disenchanted.desenchante    adjective    disenchanted:participial
indecisive.indecis          adjective    indecisive
insolvent.insolvable        adjective    insolvent
penniless.sans_sou          adjective    penniless
impervious.impermeable      adjective    impervious (theme:to?)
bereft.depourvu             adjective    bereft (theme:of?)
beholden.redevable          adjective    beholden:participial (theme:to?)
awash.inonde                adjective    awash (theme:with|in?)
incensed.furieux            adjective    incensed:participial
loath.reticent              adjective    loath (theme:to+inf?)
wanton.gratuit              adjective    wanton
frenzied.frenetique         adjective    frenzied:participial ; frenetic
haphazard.desordonne        adjective    haphazard
strident.vehement           adjective    strident
prescient.premonitoire      adjective    prescient
fallacious.fallacieux       adjective    fallacious
avowed.declare              adjective    avowed:participial
abortive.avorte             adjective    abortive
woeful.deplorable           adjective    woeful
bloodless.sans_effusion     adjective    bloodless
goalless.sans_but           adjective    goalless
handmade.fait_main          adjective    handmade
bestselling.succes          adjective    bestselling:participial
unbroken.ininterrompu       adjective    unbroken:participial
disused.desaffecte          adjective    disused:participial
fabled.legendaire           adjective    fabled:participial
southernmost.plus_sud       adjective    southernmost
northernmost.plus_nord      adjective    northernmost
idiosyncratic.singulier     adjective    idiosyncratic
contactless.sans_contact    adjective    contactless
merciless.sans_merci        adjective    merciless cost=8/0
major.taille                adjective    major cost=8/0
unequivocal.sans_appel      adjective    unequivocal cost=8/0
unprecedented.sans_precedent adjective    unprecedented:participial cost=8/0
unparalleled.sans_pareil    adjective    unparalleled:participial cost=8/0
eventful.rebondissements    adjective    eventful cost=8/0
close_to_the_matter.proche_dossier adjective    close to the matter[predicative heavy]
close_to_the_investigation.proche_enquete adjective    close to the investigation[predicative heavy]
plagued.proie               adjective    plagued:participial (theme:by?)
in_a_runoff.ballottage      adjective    in a runoff[predicative heavy]
in_retreat.recul            adjective    in retreat[predicative heavy]
up_slightly.legere_hausse   adjective    up slightly[predicative heavy]
down_slightly.legere_baisse adjective    down slightly[predicative heavy]
up_sharply.forte_hausse     adjective    up sharply[predicative heavy]
down_sharply.forte_baisse   adjective    down sharply[predicative heavy]
on_the_brink.bord_gouffre   adjective    on the brink[predicative heavy]
in_the_crosshairs.dans_collimateur adjective    in the crosshairs[predicative heavy] cost=8/0
struggling.peine            adjective    struggling:participial cost=8/0
neck_and_neck.coude_coude   adjective    neck and neck[predicative heavy] cost=8/0
appropriate.mise            adjective    appropriate cost=8/0
in_vogue.vogue              adjective    in vogue[predicative heavy]
token.facade                adjective    token:participial cost=8/0
high_flying.haut_vol        adjective    high-flying:participial
outdated.autre_age          adjective    outdated:participial cost=8/0
of_a_new_kind.genre_nouveau adjective    of a new kind[predicative heavy]
high_stakes.fort_enjeu      adjective    high-stakes
high_value_added.forte_valeur adjective    high-value-added:participial
non_profit.but_non          adjective    non-profit cost=8/0
muslim_majority.majorite_musulmane adjective    Muslim-majority
with_reduced_mobility.mobilite_reduite adjective    with reduced mobility[predicative heavy]
undocumented.situation_irreguliere adjective    undocumented:participial cost=8/0
disabled.situation_handicap adjective    disabled:participial cost=8/0
homeless.sans_domicile      adjective    homeless cost=8/0
losing_momentum.perte_vitesse adjective    losing momentum[predicative heavy]
endangered.voie_disparition adjective    endangered:participial cost=8/0
half_hearted.demi_teinte    adjective    half-hearted:participial cost=8/0
deceptive.trompe_oeil       adjective    deceptive cost=8/0
up_and_down.dents_scie      adjective    up-and-down
uncompromising.sans_concession adjective    uncompromising:participial cost=8/0
short_lived.sans_lendemain  adjective    short-lived:participial cost=8/0
cascading.cascade           adjective    cascading:participial
repeated.repetition         adjective    repeated:participial cost=8/0
tense.sous_tension          adjective    tense cost=8/0
closely_watched.sous_haute  adjective    closely watched:participial
so_called.dit               adjective    so-called:participial cost=8/0
without_power.prive_electricite adjective    without power[predicative heavy]
hit.succes                  adjective    hit:attributive
in_a_row.suite              adjective    in a row[predicative heavy]
much_criticized.tres_decrie adjective    much-criticized:participial
bottom_of_the_league.dernier_classement adjective    bottom of the league ; bottom of the table
top_of_the_league.tete_classement adjective    top of the league ; top of the table
of_its_kind.genre           adjective    of its kind
mired.enlise                adjective    mired:participial (theme:in?)
tipped.pressenti            adjective    tipped:participial (theme:for?)
