# Opinion words.
opening_up.ouverture        noun         ouverture:fem cost=8/0
capacity_building.renforcement_capacites noun         renforcement des capacités:masc:mass cost=8/0
burden_sharing.partage_fardeau noun         partage du fardeau:masc:mass ; partage des charges:masc:mass
awareness_raising.sensibilisation noun         sensibilisation:fem:mass cost=8/0
scaremongering.alarmisme    noun         alarmisme:masc:mass cost=8/0
demagogy.demagogie          noun         démagogie:fem:mass cost=8/0
exclusivity.exclusivite     noun         exclusivité:fem:mass cost=8/0
time_limit.delai            noun         délai:masc cost=8/0
starting_point.point_depart noun         point de départ:masc cost=8/0
side_effect.effet_secondaire noun         effet* secondaire*:masc cost=8/0
slow_down.ralentissement    noun         ralentissement:masc cost=8/0
over_regulation.reglementation_excessive noun         réglementation* excessive*:fem:mass
peacebuilding.consolidation_paix noun         consolidation de la paix:fem:mass
peace_keeping.maintien_paix noun         maintien de la paix:masc:mass cost=8/0
counter_terrorism.lutte_contre noun         lutte contre le terrorisme:fem:mass cost=8/0
laissez_faire.laisser_faire noun         laisser-faire:masc:mass ; laissez-faire:masc:mass
autocracy.autocratie        noun         autocratie:fem
disincentive.frein          noun         frein:masc cost=8/0
wrangling.querelle          noun         querelle:fem:plural cost=8/0
unpredictability.imprevisibilite noun         imprévisibilité:fem:mass
unreliability.manque_fiabilite noun         manque de fiabilité:masc:mass
affordability.accessibilite_financiere noun         accessibilité* financière*:fem:mass
partisanship.esprit_partisan noun         esprit* partisan*:masc:mass
infighting.lutte_intestine  noun         lutte* intestine*:fem:plural ; querelle* interne*:fem:plural
worldview.vision_monde      noun         vision du monde:fem
underclass.sous_proletariat noun         sous-prolétariat:masc
self_restraint.retenue      noun         retenue:fem:mass cost=8/0
self_employment.travail_independant noun         travail* indépendant*:masc:mass
stigmatisation.stigmatisation noun         stigmatisation:fem:mass cost=8/0
profiteering.speculation    noun         spéculation:fem:mass cost=8/0
politicking.politique_politicienne noun         politique* politicienne*:fem:mass
half_truth.demi_verite      noun         demi-vérité:fem
reappraisal.reevaluation    noun         réévaluation:fem cost=8/0
reoffending.recidive        noun         récidive:fem:mass cost=8/0
criminalisation.criminalisation noun         criminalisation:fem:mass cost=8/0
demonization.diabolisation  noun         diabolisation:fem:mass
recapitalization.recapitalisation noun         recapitalisation:fem
underemployment.sous_emploi noun         sous-emploi:masc:mass
under_representation.sous_representation noun         sous-représentation:fem:mass
framework_decision.decision_cadre noun         décision-cadre:fem
preliminary_draft.avant_projet noun         avant-projet:masc
merits.bien_fonde           noun         bien-fondé:masc:singular
safeguard.garde_fou         noun         garde-fou:masc
timidity.frilosite          noun         frilosité:fem:mass
bailout.renflouement        noun         renflouement:masc
self_destruction.autodestruction noun         autodestruction:fem:mass
bullfighting.tauromachie    noun         tauromachie:fem:mass
cost_benefit_analysis.analyse_couts noun         analyse coûts-avantages:fem ; analyse coût-bénéfice:fem
polluter_pays_principle.principe_pollueur noun         principe du pollueur-payeur:masc
quagmire.bourbier           noun         bourbier:masc cost=8/0
spate.vague                 noun         vague:fem cost=8/0
outlay.depense              noun         dépense:fem cost=8/0
upswing.reprise             noun         reprise:fem cost=8/0
divestment.desinvestissement noun         désinvestissement:masc
overreach.exces_pouvoir     noun         excès de pouvoir:masc:mass
misdeed.mefait              noun         méfait:masc cost=8/0
impropriety.irregularite    noun         irrégularité:fem cost=8/0
ineptitude.incompetence     noun         incompétence:fem:mass cost=8/0
sleaze.corruption           noun         corruption:fem:mass cost=8/0
acumen.perspicacite         noun         perspicacité:fem:mass cost=8/0
affluence.aisance           noun         aisance:fem:mass cost=8/0
ascendancy.ascendant        noun         ascendant:masc:mass cost=8/0
environmentalism.ecologisme noun         écologisme:masc:mass
underpinning.fondement      noun         fondement:masc cost=8/0
undercurrent.courant_sous   noun         courant* sous-jacent*:masc
misnomer.terme_impropre     noun         terme* impropre*:masc
foregone_conclusion.issue_jouee noun         issue* jouée* d'avance:fem
helpline.ligne_assistance   noun         ligne d'assistance:fem
airtime.temps_antenne       noun         temps d'antenne:masc:mass
showbiz.show_business       noun         show-business:masc:mass
burnout.epuisement_professionnel noun         épuisement* professionnel*:masc:mass ; burn-out:masc:mass
roller_coaster.montagne_russe noun         montagne* russe*:fem:plural cost=8/0
scaffolding.echafaudage     noun         échafaudage:masc:mass cost=8/0
fatherhood.paternite        noun         paternité:fem:mass cost=8/0
mores.moeurs                noun         mœurs:fem:plural cost=8/0
alms.aumone                 noun         aumône:fem:singular cost=8/0
tidings.nouvelle            noun         nouvelle:fem:plural cost=8/0
goings_on.agissement        noun         agissement:masc:plural cost=8/0
fatwa.fatwa                 noun         fatwa:fem
opioid.opioide              noun         opioïde:masc
bioethanol.bioethanol       noun         bioéthanol:masc:mass
thaw.redoux                 noun         redoux:masc
runoff.ballottage           noun         ballottage:masc
overall_view.globalite      noun         globalité:fem
bondholder.detenteur_obligations noun         détenteur d'obligations:either
naysayer.sceptique          noun         sceptique:masc cost=8/0
breadwinner.soutien_famille noun         soutien de famille:masc
trailblazer.pionnier        noun         pionnier:either cost=8/0
peacemaker.artisan_paix     noun         artisan de la paix:either
funder.bailleur_fonds       noun         bailleur de fonds:masc cost=8/0
marcher.manifestant         noun         manifestant:either cost=8/0
vice_chairman.vice_president noun         vice-président:either cost=8/0
undersecretary.sous_secretaire noun         sous-secrétaire:either
standard_bearer.porte_drapeau noun         porte-drapeau:masc
child_soldier.enfant_soldat noun         enfant-soldat:masc:plural=enfants-soldats ; enfant soldat:masc
christian_democrat.chretien_democrate noun         chrétien-démocrate:masc:plural=chrétiens-démocrates ; démocrate-chrétien:masc:plural=démocrates-chrétiens
counterfeiter.contrefacteur noun         contrefacteur:masc ; faux-monnayeur:masc
grandkid.petit_enfant       noun         petit-enfant:masc:plural=petits-enfants cost=8/0
macro_economic.macro_economique adjective    macro-économique
interventionist.interventionniste adjective    interventionniste
anti_corruption.anticorruption adjective    anticorruption:invariable ; anti-corruption:invariable
anticompetitive.anticoncurrentiel adjective    anticoncurrentiel
anti_european.anti_europeen adjective    anti-européen
anti_american.anti_americain adjective    anti-américain ; antiaméricain
pro_european.europeiste     adjective    européiste
post_crisis.apres_crise     adjective    d'après-crise:invariable
post_conflict.apres_conflit adjective    d'après-conflit:invariable ; post-conflit:invariable
pre_election.preelectoral   adjective    préélectoral
non_aligned.non_aligne      adjective    non aligné*
non_nuclear.non_nucleaire   adjective    non nucléaire*
non_military.non_militaire  adjective    non militaire* cost=8/0
dual_use.double_usage       adjective    à double usage:invariable
gender_based.fonde_sur      adjective    fondé* sur le sexe
all_important.primordial    adjective    primordial cost=8/0
on_going.cours              adjective    en cours:invariable cost=8/0
life_long.permanent         adjective    permanent cost=8/0
longer_term.plus_long       adjective    à plus long terme:invariable
next_generation.nouvelle_generation adjective    de nouvelle génération:invariable
second_generation.deuxieme_generation adjective    de deuxième génération:invariable
energy_saving.econome_energie adjective    économe* en énergie cost=8/0
environmentally_friendly.respectueux_environnement adjective    respectueux* de l'environnement cost=8/0
peace_loving.epris_paix     adjective    épris* de paix
risk_free.sans_risque       adjective    sans risque:invariable
self_inflicted.auto_inflige adjective    auto-infligé
self_destructive.autodestructeur adjective    autodestructeur
sky_high.exorbitant         adjective    exorbitant cost=8/0
shortsighted.courte_vue     adjective    à courte vue:invariable cost=8/0
ill_timed.inopportun        adjective    inopportun cost=8/0
thought_provoking.stimulant adjective    stimulant cost=8/0
heart_rending.dechirant     adjective    déchirant cost=8/0
unfeasible.irrealisable     adjective    irréalisable cost=8/0
unviable.non_viable         adjective    non viable* cost=8/0
unsavoury.peu_recommandable adjective    peu recommandable* cost=8/0
unswerving.indefectible     adjective    indéfectible cost=8/0
unexploded.non_explose      adjective    non explosé*
uncontroversial.peu_controverse adjective    peu controversé*
undernourished.sous_alimente adjective    sous-alimenté cost=8/0
substandard.qualite_inferieure adjective    de qualité inférieure:invariable cost=8/0
watered_down.edulcore       adjective    édulcoré
work_related.lie_travail    adjective    lié* au travail
market_driven.axe_sur       adjective    axé* sur le marché
multi_ethnic.multiethnique  adjective    multiethnique cost=8/0
inter_ethnic.interethnique  adjective    interethnique cost=8/0
interfaith.interreligieux_2 adjective    interreligieux cost=8/0
blinkered.borne             adjective    borné cost=8/0
disinclined.peu_enclin      adjective    peu enclin* (theme:à+inf?)
discontented.mecontent      adjective    mécontent cost=8/0
cogent.convaincant          adjective    convaincant cost=8/0
vehement.vehement           adjective    véhément cost=8/0
crystal_clear.limpide       adjective    limpide cost=8/0
medieval.moyenageux         adjective    moyenâgeux
detailed.circonstancie      adjective    circonstancié
appalled.atterre            adjective    atterré
thinkable.pensable          adjective    pensable
overexploited.surexploite   adjective    surexploité
disturbingly.etrangement    adverb       étrangement:degree cost=8/0
appallingly.effroyablement  adverb       effroyablement:degree cost=8/0
indisputably.incontestablement adverb       incontestablement:degree cost=8/0
threefold.par_trois         adverb       par trois:manner
tenfold.par_dix_2           adverb       par dix:manner
irreversibly.maniere_irreversible adverb       de manière irréversible:manner
irrevocably.irrevocablement adverb       irrévocablement:manner
expeditiously.rapidement    adverb       rapidement:manner cost=8/0
proactively.maniere_proactive adverb       de manière proactive:manner
tacitly.tacitement          adverb       tacitement:manner
staunchly.fermement         adverb       fermement:manner cost=8/0
strenuously.vigoureusement  adverb       vigoureusement:manner cost=8/0
candidly.franchement        adverb       franchement:manner cost=8/0
pointedly.ostensiblement    adverb       ostensiblement:manner cost=8/0
deservedly.juste_titre      adverb       à juste titre:manner cost=8/0
savagely.sauvagement        adverb       sauvagement:manner cost=8/0
triumphantly.triomphalement adverb       triomphalement:manner
inexplicably.inexplicablement adverb       inexplicablement:manner
hard.arrache_pied           adverb       d'arrache-pied:manner
monopolise.monopoliser      verb         monopoliser (agent theme) cost=8/0
commercialise.commercialiser verb         commercialiser (agent theme) cost=8/0
bungle.bacler               verb         bâcler (agent theme) cost=8/0
moot.evoquer                verb         évoquer (agent theme) cost=8/0
handpick.choisir_avec       verb         choisir avec soin (agent theme)
buoy.soutenir               verb         soutenir (agent theme) cost=8/0
blight.gacher               verb         gâcher (agent theme) cost=8/0
slacken.ralentir            verb         ralentir (agent) cost=8/0
digress.ecarter_sujet       verb         écarter du sujet:se (agent)
