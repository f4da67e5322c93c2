# Opinion words.
opening_up.ouverture        noun         opening-up
capacity_building.renforcement_capacites noun         capacity-building:mass
burden_sharing.partage_fardeau noun         burden-sharing:mass ; burden sharing:mass
awareness_raising.sensibilisation noun         awareness-raising:mass
scaremongering.alarmisme    noun         scaremongering:mass ; fearmongering:mass
demagogy.demagogie          noun         demagogy:mass
exclusivity.exclusivite     noun         exclusivity:mass
time_limit.delai            noun         time-limit ; time-frame
starting_point.point_depart noun         starting-point
side_effect.effet_secondaire noun         side-effect
slow_down.ralentissement    noun         slow-down
over_regulation.reglementation_excessive noun         over-regulation:mass
peacebuilding.consolidation_paix noun         peacebuilding:mass
peace_keeping.maintien_paix noun         peace-keeping:mass
counter_terrorism.lutte_contre noun         counter-terrorism:mass
laissez_faire.laisser_faire noun         laissez-faire:mass
autocracy.autocratie        noun         autocracy
disincentive.frein          noun         disincentive
wrangling.querelle          noun         wrangling:mass
unpredictability.imprevisibilite noun         unpredictability:mass
unreliability.manque_fiabilite noun         unreliability:mass
affordability.accessibilite_financiere noun         affordability:mass
partisanship.esprit_partisan noun         partisanship:mass
infighting.lutte_intestine  noun         infighting:mass
worldview.vision_monde      noun         worldview ; world view
underclass.sous_proletariat noun         underclass
self_restraint.retenue      noun         self-restraint:mass
self_employment.travail_independant noun         self-employment:mass
stigmatisation.stigmatisation noun         stigmatisation:mass
profiteering.speculation    noun         profiteering:mass
politicking.politique_politicienne noun         politicking:mass
half_truth.demi_verite      noun         half-truth
reappraisal.reevaluation    noun         reappraisal
reoffending.recidive        noun         reoffending:mass
criminalisation.criminalisation noun         criminalisation:mass
demonization.diabolisation  noun         demonization:mass cost=8/0
recapitalization.recapitalisation noun         recapitalization ; recapitalisation
underemployment.sous_emploi noun         underemployment:mass
under_representation.sous_representation noun         under-representation:mass ; underrepresentation:mass
framework_decision.decision_cadre noun         framework decision
preliminary_draft.avant_projet noun         preliminary draft
merits.bien_fonde           noun         merits:plural
safeguard.garde_fou         noun         safeguard cost=8/0
timidity.frilosite          noun         timidity:mass
bailout.renflouement        noun         bailout cost=8/0
self_destruction.autodestruction noun         self-destruction:mass
bullfighting.tauromachie    noun         bullfighting:mass
cost_benefit_analysis.analyse_couts noun         cost-benefit analysis
polluter_pays_principle.principe_pollueur noun         polluter pays principle
quagmire.bourbier           noun         quagmire
spate.vague                 noun         spate
outlay.depense              noun         outlay
upswing.reprise             noun         upswing
divestment.desinvestissement noun         divestment
overreach.exces_pouvoir     noun         overreach:mass
misdeed.mefait              noun         misdeed
impropriety.irregularite    noun         impropriety
ineptitude.incompetence     noun         ineptitude:mass
sleaze.corruption           noun         sleaze:mass
acumen.perspicacite         noun         acumen:mass
affluence.aisance           noun         affluence:mass
ascendancy.ascendant        noun         ascendancy:mass
environmentalism.ecologisme noun         environmentalism:mass
underpinning.fondement      noun         underpinning
undercurrent.courant_sous   noun         undercurrent
misnomer.terme_impropre     noun         misnomer
foregone_conclusion.issue_jouee noun         foregone conclusion cost=8/0
helpline.ligne_assistance   noun         helpline
airtime.temps_antenne       noun         airtime:mass
showbiz.show_business       noun         showbiz:mass
burnout.epuisement_professionnel noun         burnout:mass
roller_coaster.montagne_russe noun         roller coaster cost=8/0 ; rollercoaster
scaffolding.echafaudage     noun         scaffolding:mass
fatherhood.paternite        noun         fatherhood:mass
mores.moeurs                noun         mores:plural
alms.aumone                 noun         alms:plural
tidings.nouvelle            noun         tidings:plural
goings_on.agissement        noun         goings-on:plural
fatwa.fatwa                 noun         fatwa
opioid.opioide              noun         opioid
bioethanol.bioethanol       noun         bioethanol:mass
thaw.redoux                 noun         thaw cost=8/0
runoff.ballottage           noun         runoff cost=8/0
overall_view.globalite      noun         overall view
bondholder.detenteur_obligations noun         bondholder
naysayer.sceptique          noun         naysayer ; doubter
breadwinner.soutien_famille noun         breadwinner
trailblazer.pionnier        noun         trailblazer
peacemaker.artisan_paix     noun         peacemaker
funder.bailleur_fonds       noun         funder
marcher.manifestant         noun         marcher
vice_chairman.vice_president noun         vice-chairman
undersecretary.sous_secretaire noun         undersecretary
standard_bearer.porte_drapeau noun         standard-bearer ; flag bearer
child_soldier.enfant_soldat noun         child soldier
christian_democrat.chretien_democrate noun         Christian Democrat
counterfeiter.contrefacteur noun         counterfeiter
grandkid.petit_enfant       noun         grandkid
macro_economic.macro_economique adjective    macro-economic
interventionist.interventionniste adjective    interventionist
anti_corruption.anticorruption adjective    anti-corruption
anticompetitive.anticoncurrentiel adjective    anticompetitive ; anti-competitive
anti_european.anti_europeen adjective    anti-European cost=8/0
anti_american.anti_americain adjective    anti-American
pro_european.europeiste     adjective    pro-European cost=8/0
post_crisis.apres_crise     adjective    post-crisis
post_conflict.apres_conflit adjective    post-conflict
pre_election.preelectoral   adjective    pre-election
non_aligned.non_aligne      adjective    non-aligned:participial
non_nuclear.non_nucleaire   adjective    non-nuclear
non_military.non_militaire  adjective    non-military
dual_use.double_usage       adjective    dual-use
gender_based.fonde_sur      adjective    gender-based:participial
all_important.primordial    adjective    all-important
on_going.cours              adjective    on-going:participial
life_long.permanent         adjective    life-long
longer_term.plus_long       adjective    longer-term
next_generation.nouvelle_generation adjective    next-generation
second_generation.deuxieme_generation adjective    second-generation
energy_saving.econome_energie adjective    energy-saving:participial ; fuel-efficient
environmentally_friendly.respectueux_environnement adjective    environmentally-friendly
peace_loving.epris_paix     adjective    peace-loving:participial
risk_free.sans_risque       adjective    risk-free
self_inflicted.auto_inflige adjective    self-inflicted:participial
self_destructive.autodestructeur adjective    self-destructive
sky_high.exorbitant         adjective    sky-high
shortsighted.courte_vue     adjective    shortsighted:participial
ill_timed.inopportun        adjective    ill-timed:participial
thought_provoking.stimulant adjective    thought-provoking:participial
heart_rending.dechirant     adjective    heart-rending:participial
unfeasible.irrealisable     adjective    unfeasible
unviable.non_viable         adjective    unviable
unsavoury.peu_recommandable adjective    unsavoury ; unsavory
unswerving.indefectible     adjective    unswerving:participial
unexploded.non_explose      adjective    unexploded:participial
uncontroversial.peu_controverse adjective    uncontroversial
undernourished.sous_alimente adjective    undernourished:participial
substandard.qualite_inferieure adjective    substandard cost=8/0 ; sub-standard
watered_down.edulcore       adjective    watered-down
work_related.lie_travail    adjective    work-related:participial
market_driven.axe_sur       adjective    market-driven:participial
multi_ethnic.multiethnique  adjective    multi-ethnic
inter_ethnic.interethnique  adjective    inter-ethnic
interfaith.interreligieux_2 adjective    interfaith cost=8/0 ; inter-faith
blinkered.borne             adjective    blinkered:participial
disinclined.peu_enclin      adjective    disinclined:participial (theme:to+inf?)
discontented.mecontent      adjective    discontented:participial
cogent.convaincant          adjective    cogent
vehement.vehement           adjective    vehement
crystal_clear.limpide       adjective    crystal-clear
medieval.moyenageux         adjective    medieval cost=8/0
detailed.circonstancie      adjective    detailed:participial cost=8/0
appalled.atterre            adjective    appalled:participial cost=8/0
thinkable.pensable          adjective    thinkable
overexploited.surexploite   adjective    overexploited:participial
disturbingly.etrangement    adverb       disturbingly:degree
appallingly.effroyablement  adverb       appallingly:degree
indisputably.incontestablement adverb       indisputably:degree
threefold.par_trois         adverb       threefold:manner
tenfold.par_dix_2           adverb       tenfold:manner cost=8/0
irreversibly.maniere_irreversible adverb       irreversibly:manner
irrevocably.irrevocablement adverb       irrevocably:manner
expeditiously.rapidement    adverb       expeditiously:manner
proactively.maniere_proactive adverb       proactively:manner
tacitly.tacitement          adverb       tacitly:manner
staunchly.fermement         adverb       staunchly:manner ; steadfastly:manner
strenuously.vigoureusement  adverb       strenuously:manner
candidly.franchement        adverb       candidly:manner
pointedly.ostensiblement    adverb       pointedly:manner
deservedly.juste_titre      adverb       deservedly:manner
savagely.sauvagement        adverb       savagely:manner
triumphantly.triomphalement adverb       triumphantly:manner
inexplicably.inexplicablement adverb       inexplicably:manner
hard.arrache_pied           adverb       hard:manner cost=8/0
monopolise.monopoliser      verb         monopolise (agent theme)
commercialise.commercialiser verb         commercialise (agent theme)
bungle.bacler               verb         bungle (agent theme)
moot.evoquer                verb         moot (agent theme)
handpick.choisir_avec       verb         handpick (agent theme)
buoy.soutenir               verb         buoy (agent theme)
blight.gacher               verb         blight (agent theme)
slacken.ralentir            verb         slacken (agent)
digress.ecarter_sujet       verb         digress (agent)
