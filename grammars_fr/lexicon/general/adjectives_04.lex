# Adjectives by the frequency of their English headword, from rank 4501.
win_win.mutual              adjective    gagnant-gagnant:invariable
light_hearted.cheerful      adjective    léger cost=4/0 ; enjoué
easy_going.relaxed          adjective    facile* à vivre ; décontracté
easy_to_use.handy           adjective    facile* à utiliser
flat_rate.fixed             adjective    forfaitaire
best_selling.popular        adjective    à succès:invariable
sports.relational           adjective    sportif
non_profit.charity          adjective    à but non lucratif:invariable
associated.linked           adjective    associé (theme:à?) ; lié (theme:à?) cost=0.5/0
high_profile.prominent      adjective    très médiatisé* ; de premier plan:invariable
customs.relational          adjective    douanier
wide_ranging.broad          adjective    de grande envergure:invariable ; vaste:before cost=1.5/0
non_existent.absent         adjective    inexistant
self_taught.learner         adjective    autodidacte
best_known.known            adjective    le plus connu*
nuclear_powered.propulsion  adjective    à propulsion nucléaire:invariable
blue_collar.worker          adjective    ouvrier
updated.current             adjective    mis* à jour ; actualisé
iced.cold                   adjective    glacé
for_profit.commercial       adjective    à but lucratif:invariable
well_earned.deserved        adjective    bien mérité*
anti_semitic.prefix         adjective    antisémite
anti_terrorist.prefix       adjective    antiterroriste
anti_inflammatory.prefix    adjective    anti-inflammatoire
locked.shut                 adjective    verrouillé ; fermé* à clé
entry_level.beginner        adjective    d'entrée de gamme:invariable ; débutant
mouth_watering.tasty        adjective    appétissant ; alléchant
energy_efficient.energy     adjective    économe* en énergie
sugar_free.diet             adjective    sans sucre:invariable
medium_sized.middling       adjective    moyen ; de taille moyenne:invariable
nuts.crazy                  adjective    dingue cost=2/0
slightest.least             adjective    moindre:before
competing.rival             adjective    concurrent
implied.tacit               adjective    implicite
fulfilling.rewarding        adjective    épanouissant
resigned.accepting          adjective    résigné (theme:à?)
time_consuming.slow         adjective    chronophage ; long
semi_detached.house         adjective    jumelé ; mitoyen
labor_intensive.work        adjective    à forte intensité de main-d'œuvre:invariable
devastated.distraught       adjective    anéanti ; effondré
absent_minded.distracted    adjective    distrait
tempted.inclined            adjective    tenté (theme:de+inf?)
three_dimensional.space     adjective    tridimensionnel ; en trois dimensions:invariable
wide_ranging.broad_2        adjective    vaste:before cost=1.5/0 ; de grande envergure:invariable
knowledge_based.economy     adjective    fondé* sur la connaissance
pioneering.innovative       adjective    pionnier ; novateur
follow_up.later             adjective    de suivi:invariable
rotating.alternating        adjective    tournant ; rotatif
long_haul.flight            adjective    long-courrier
tailor_made.custom          adjective    sur mesure:invariable
overwhelmed.swamped         adjective    débordé ; submergé ; bouleversé
slated.scheduled            adjective    prévu (theme:pour?)
top_notch.excellent         adjective    de premier ordre:invariable
forward_looking.adj         adjective    tourné* vers l'avenir ; prospectif
antipersonnel.adj           adjective    antipersonnel:invariable
well_balanced.adj           adjective    équilibré ; bien équilibré*
anti_dumping.adj            adjective    antidumping:invariable
adjoining.adj               adjective    adjacent ; attenant ; voisin cost=1.5/0
overarching.adj             adjective    global ; général cost=1.5/0 ; primordial
ever_increasing.adj         adjective    toujours croissant* ; sans cesse croissant*
overrated.adj               adjective    surfait ; surestimé ; surcoté
overcrowded.adj             adjective    surpeuplé ; bondé
much_needed.adj             adjective    indispensable ; bien nécessaire*
one_sided.unilateral        adjective    unilatéral ; partial
headquartered.base          adjective    basé
misspelled.mal_orthographie adjective    mal orthographié*
burgeoning.en_plein_essor   adjective    en plein essor:invariable
mind_boggling.ahurissant    adjective    ahurissant
aggrieved.lese              adjective    lésé
high.drugged                adjective    défoncé
provoking.irritating        adjective    provocant
built_in.integrated         adjective    intégré ; interne cost=1/0
ready_made.prepared         adjective    tout fait* ; prêt* à l'emploi
appalling.awful             adjective    épouvantable ; effroyable ; consternant
flattering.kind             adjective    flatteur
horrifying.shocking         adjective    horrifiant ; effroyable
humiliating.shaming         adjective    humiliant
soaring.rising              adjective    en forte hausse:invariable ; galopant
booming.thriving            adjective    en plein essor:invariable ; florissant
poised.ready                adjective    prêt (theme:à+inf?)
misguided.adj               adjective    malavisé ; erroné
battered.damaged            adjective    cabossé ; meurtri
lower_case.letters          adjective    minuscule
daunting.adj                adjective    intimidant ; décourageant
oversize.adj                adjective    surdimensionné
reassuring.calming          adjective    rassurant
far_right.relational        adjective    d'extrême droite:invariable
tiring.wearying             adjective    fatigant
undone.unfastened           adjective    défait
crippling.severe            adjective    paralysant ; écrasant
gripping.exciting           adjective    captivant
degrading.humiliating       adjective    dégradant
dreaded.feared              adjective    redouté
intoxicated.drunk           adjective    ivre ; en état d'ébriété:invariable
uplifting.adj               adjective    exaltant ; réconfortant
middle_aged.age             adjective    d'âge moyen:invariable ; d'âge mûr:invariable
down_to_earth.practical     adjective    terre à terre:invariable
short_lived.brief           adjective    éphémère ; de courte durée:invariable
dissatisfied.adj            adjective    mécontent (theme:de?) ; insatisfait (theme:de?)
prepaid.prepaye             adjective    prépayé
flourishing.thriving        adjective    florissant
dignified.adj               adjective    digne
esteemed.respected          adjective    estimé
puzzled.perplexed           adjective    perplexe
unmanned.sans_pilote        adjective    sans pilote:invariable ; inhabité
protracted.adj              adjective    prolongé ; interminable
veiled.hidden               adjective    voilé
estranged.separe            adjective    séparé ; brouillé
secluded.isole              adjective    isolé ; retiré
discouraging.disheartening  adjective    décourageant
whopping.enorme             adjective    énorme cost=4/0
over_the_counter.drug       adjective    en vente libre:invariable
high_grade.best             adjective    de haute qualité:invariable
long_range.far              adjective    à longue portée:invariable
illuminating.instructive    adjective    éclairant ; instructif
bespoke.sur_mesure          adjective    sur mesure:invariable
deranged.derange            adjective    dérangé ; déséquilibré
distressing.upsetting       adjective    pénible ; affligeant
copyrighted.protected       adjective    protégé* par le droit d'auteur
debilitating.invalidant     adjective    invalidant ; débilitant
gaping.beant                adjective    béant
unqualified.untrained       adjective    non qualifié*
unqualified.total           adjective    sans réserve:invariable
disillusioned.desabuse      adjective    désabusé ; désillusionné
congested.encombre          adjective    encombré ; congestionné
corrugated.ondule           adjective    ondulé
dazed.hebete                adjective    hébété ; étourdi
endearing.attachant         adjective    attachant
tanned.brown                adjective    bronzé
exhilarating.exaltant       adjective    exaltant ; grisant
industrialized.adj          adjective    industrialisé
motorized.motorise          adjective    motorisé
overgrown.envahi_par_la_vegetation adjective    envahi* par la végétation
disgruntled.mecontent       adjective    mécontent
condescending.condescendant adjective    condescendant
open_air.outdoor            adjective    en plein air:invariable ; à ciel ouvert:invariable
stand_alone.independent     adjective    autonome {software} cost=0/never
stand_alone.independent     adjective    autonome cost=2.5/0
ill_advised.unwise          adjective    malavisé
all_inclusive.total         adjective    tout compris:invariable
enlightening.instructive    adjective    instructif ; éclairant
overriding.main             adjective    primordial ; prépondérant
ailing.souffrant            adjective    souffrant ; en difficulté:invariable
ingrained.enracine          adjective    enraciné ; ancré
gratifying.adj              adjective    gratifiant ; réjouissant
harrowing.eprouvant         adjective    éprouvant ; déchirant
convoluted.alambique        adjective    alambiqué
dilapidated.delabre         adjective    délabré ; vétuste
perplexed.perplexe          adjective    perplexe
depraved.deprave            adjective    dépravé
hallowed.sacre              adjective    sacré
resounding.adj              adjective    retentissant
disorganized.desorganise    adjective    désorganisé
agonizing.atroce            adjective    atroce ; angoissant
riveting.captivant          adjective    captivant
underdeveloped.sous_developpe adjective    sous-développé
deafening.assourdissant     adjective    assourdissant
overjoyed.ravi              adjective    ravi (theme:de+inf|que+subj?)
skimmed.milk                adjective    écrémé
double_edged.ambiguous      adjective    à double tranchant:invariable
award_winning.prized        adjective    primé
self_service.shop           adjective    en libre-service:invariable
unheard_of.inoui            adjective    inouï
bereaved.endeuille          adjective    endeuillé
preconceived.preconcu       adjective    préconçu
unbridled.debride           adjective    débridé ; effréné
engrossed.absorbe           adjective    absorbé (theme:par?)
undeclared.adj              adjective    non déclaré*
color_blind.vision          adjective    daltonien
low_key.discreet            adjective    discret:feminine=discrète:feminine_plural=discrètes
low_budget.cheap            adjective    à petit budget:invariable
heartening.encourageant     adjective    encourageant
chequered.a_damier          adjective    à damier:invariable ; mouvementé
hackneyed.ecule             adjective    éculé ; rebattu
