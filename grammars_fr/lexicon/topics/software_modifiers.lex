# Software modifiers.
failed.software             adjective    en échec:invariable ; échoué
selected.chosen             adjective    sélectionné ; choisi cost=0.5/0
open.software               adjective    ouvert (theme:à?)
default.software            adjective    par défaut:invariable ; prédéfini cost=0.5/0
by_default.unless_set       adverb       par défaut:sentence
used.in_use                 adjective    utilisé
current.software            adjective    actif {software} cost=2.6/never
current.software            adjective    actuel ; courant ; en cours:invariable ; actif cost=1.5/0
supported.handled           adjective    pris* en charge ; géré cost=1/0 ; supporté
indexed.color               adjective    indexé
existing.software           adjective    existant
done.finished               adjective    terminé cost=0.5/0 ; fait
unknown.not_known           adjective    inconnu
not_found.missing           adjective    introuvable ; non trouvé*
specified.given             adjective    indiqué ; spécifié
using.by_means_of           preposition  en utilisant ; à l'aide (theme:de|de+inf) cost=-2/0 ; avec
required.needed             adjective    requis (theme:pour|pour+inf?) ; nécessaire (theme:pour|pour+inf?) ; obligatoire
mail.relational             adjective    de messagerie:invariable
allowed.permitted           adjective    autorisé (theme:à+inf?) ; permis
matching.corresponding      adjective    correspondant
up.software                 adverb       vers le haut:place ; en haut:place cost=0.5/0
in_the_background.process   adverb       en arrière-plan:manner ; en tâche de fond:manner
missing.software            adjective    manquant (theme:dans?) ; absent (theme:de?)
given.software              adjective    donné ; indiqué cost=0.5/0 ; fourni
out_of_memory.error         formula      mémoire épuisée ; mémoire insuffisante
out_of_date.stale           adjective    périmé ; obsolète cost=1/0
available.software          adjective    disponible (theme:pour?)
root.relational             adjective    racine:invariable
other.software              adjective    autre:before
needed.software             adjective    nécessaire (theme:pour|pour+inf?) ; requis (theme:pour|pour+inf?) cost=1/0
first.beforehand            adverb       d'abord:time ; en premier:time
sure.software               adjective    sûr (theme:que|de|de+inf?) ; certain (theme:que|de|de+inf?) cost=1/0
next.following              adjective    suivant ; prochain:before
based.software              adjective    basé (theme:sur?) ; fondé (theme:sur?)
left.software               adjective    gauche ; de gauche:invariable
same.software               adjective    même:before ; identique (theme:à?)
duplicate.repeated          adjective    en double:invariable ; dupliqué
long.software               adjective    long
custom.user_made            adjective    personnalisé
connected.software          adjective    connecté (theme:à?) cost=0.5/0
right.software              adjective    droit ; de droite:invariable
target.software             adjective    cible:invariable
max.greatest                adjective    maximal ; max:invariable ; maximum:invariable
false.boolean               adjective    faux
off.disabled                adjective    éteint {software} cost=0.8/never
off.disabled                adjective    désactivé cost=0.5/0 ; éteint cost=2.5/0
backup.relational           adjective    de sauvegarde:invariable ; de secours:invariable
sent.dispatched             adjective    envoyé
alpha.channel               adjective    alpha:invariable
junk.unwanted               adjective    indésirable cost=1/0
on_top.above                adverb       au-dessus:place cost=1/0 ; au premier plan:place
possible.software           adjective    possible (theme:de+inf|que+subj?)
different.other             adjective    différent (theme:de?)
in_place.directly           adverb       sur place:manner
due.software                adjective    à échéance:invariable ; dû:feminine=due:feminine_plural=dues
regular.software            adjective    ordinaire {software} cost=0.8/never
regular.software            adjective    normal cost=0.5/0 ; ordinaire cost=2.5/0 ; régulier
wrong.software              adjective    mauvais:before cost=1/0 ; incorrect cost=1/0 ; erroné
swap.relational             adjective    d'échange:invariable
cached.kept                 adjective    en cache:invariable ; mis* en cache
relative.not_absolute       adjective    relatif (theme:à?)
tracked.followed            adjective    suivi
extended.wider              adjective    étendu
minimum.software            adjective    minimal ; minimum:invariable
full.software               adjective    complet ; entier cost=1/0
html.language               adjective    HTML:invariable
clear.software_2            adjective    clair cost=0.5/0
hidden.software             adjective    masqué ; caché
http.protocol               adjective    HTTP:invariable
quoted.enclosed             adjective    entre guillemets:invariable ; cité
context.relational          adjective    contextuel
outside.software            adverb       à l'extérieur:place ; en dehors:place
rgb.model                   adjective    RVB:invariable
permanently.for_good        adverb       définitivement:manner ; de façon permanente:manner
single.one                  adjective    seul:before cost=0.5/0 ; unique ; simple cost=1/0
staged.in_index             adjective    indexé cost=0.5/0
shown.displayed             adjective    affiché
compressed.packed           adjective    compressé
complete.software           adjective    complet cost=0.5/0
child.software              adjective    fils:feminine=fille:feminine_plural=filles ; enfant:invariable
down.software               adverb       vers le bas:place ; en bas:place
logged_in.connected         adjective    connecté
zero.null                   adjective    nul
split.divided               adjective    scindé ; divisé
truncated.cut               adjective    tronqué
web.relational              adjective    Web:invariable ; web:invariable
fatal.unrecoverable         adjective    fatal
integer.relational          adjective    entier
extra.software              adjective    supplémentaire ; additionnel ; en trop:invariable
centered.aligned            adjective    centré
exclude.relational          adjective    d'exclusion:invariable
free.available              adjective    libre (theme:de+inf?) ; disponible (theme:de+inf?) cost=1/0
parent.relational           adjective    parent
present.there               adjective    présent
gpt.partition_table         adjective    GPT:invariable
known.identified            adjective    connu
alternate.software          adjective    alternatif cost=0.5/0 ; de remplacement:invariable ; secondaire cost=1/0
after.later                 adverb       après:time
a_while.some_time           adverb       un moment:time cost=3/0 ; un certain temps:time
not_available.unavailable   adjective    non disponible* ; indisponible cost=1/0
right_now.at_present        adverb       pour le moment:time ; actuellement:time cost=1/0
based_on.according_to       preposition  en fonction (theme:de|de+inf) ; à partir (theme:de|de+inf)
if_needed.when_necessary    adverb       si nécessaire:sentence ; au besoin:sentence
if_any.where_present        adverb       le cas échéant:sentence ; s'il y en a:sentence
at_a_time.each_time         adverb       à la fois:time
more_than_once.software     adverb       plusieurs fois:frequency ; plus d'une fois:frequency
zero_length.empty           adjective    de longueur nulle:invariable
non_zero.not_zero           adjective    différent* de zéro ; non nul*
top_level.highest           adjective    de premier niveau:invariable ; de plus haut niveau:invariable
remote_tracking.branch      adjective    de suivi à distance:invariable ; de suivi:invariable
tar.format                  adjective    tar:invariable
primary.software            adjective    principal cost=1/0 ; primaire
fullscreen.plein_ecran      adjective    plein écran:invariable
anyway.quand_meme           adverb       quand même:sentence ; malgré tout:sentence
latest.dernier              adjective    dernier:before cost=1/0
ignored.ignore              adjective    ignoré
from.a_partir_de            preposition  à partir (theme:de|de+inf)
necessary.necessaire        adjective    nécessaire (theme:pour+inf|de+inf|à|pour?)
at_the_bottom.en_bas        adverb       en bas:place
real_time.en_temps_reel     adjective    en temps réel:invariable
using.a_l_aide_de           preposition  à l'aide (theme:de|de+inf) cost=-2/0 ; au moyen (theme:de|de+inf)
saved.enregistre            adjective    enregistré
entire.entier               adjective    entier cost=0.5/0
double.double               adjective    double
clockwise.dans_le_sens_horaire adverb       dans le sens horaire:manner ; dans le sens des aiguilles d'une montre:manner
counter_clockwise.dans_le_sens_anti_horaire adverb       dans le sens anti-horaire:manner
finished.termine            adjective    terminé ; achevé cost=1/0
provided.fourni             adjective    fourni
mounted.monte               adjective    monté
received.recu               adjective    reçu
wrong.errone                adjective    erroné
requested.demande           adjective    demandé
merged.fusionne             adjective    fusionné
solid.uni                   adjective    uni cost=1/0
warning.attention           formula      attention
warning.attention           formula      attention {software} cost=-1.5/0
primary.primaire            adjective    primaire
managed.gere                adjective    géré
canceled.annule             adjective    annulé cost=1/0
real.reel                   adjective    réel
best.meilleur               adjective    meilleur:before
initial.initial             adjective    initial
as_is.tel_quel              adverb       tel quel:manner
reverse.inverse             adjective    inverse
signed.signe                adjective    signé
stopped.arrete              adjective    arrêté
locally.localement          adverb       localement:manner
trusted.fiable              adjective    fiable ; de confiance:invariable
detected.detecte            adjective    détecté
accessible.accessible       adjective    accessible (theme:à?) cost=0.5/0 ; joignable (theme:à?) cost=1/0
useful.utile                adjective    utile (theme:pour|pour+inf?)
own.propre                  adjective    propre:before
denied.refuse               adjective    refusé
reserved.reserve            adjective    réservé (theme:à|pour?)
thus.ainsi                  adverb       ainsi:manner
favorite.favori             adjective    favori
gradual.graduel             adjective    graduel
hsv.tsv                     adjective    TSV:invariable
if_applicable.le_cas_echeant adverb       le cas échéant:sentence cost=1/0
resolved.resolu             adjective    résolu
usually.habituellement      adverb       habituellement:frequency ; généralement:frequency
packed.empaquete            adjective    empaqueté
assigned.attribue           adjective    attribué (theme:à?)
fallback.de_secours         adjective    de secours:invariable cost=1/0 ; de repli:invariable
separate.separe             adjective    séparé cost=0.5/0
absent.absent               adjective    absent (theme:de?) cost=0.5/0
srgb.srvb                   adjective    sRVB:invariable
included.inclus             adjective    inclus
loaded.charge               adjective    chargé
audio.audio                 adjective    audio:invariable
inverted.inverse            adjective    inversé
for_now.pour_le_moment      adverb       pour le moment:time ; pour l'instant:time
distributed.distribue       adjective    distribué
attached.joint              adjective    joint
published.publie            adjective    publié
previously.precedemment     adverb       précédemment:time
busy.occupe                 adjective    occupé
allocated.alloue            adjective    alloué
greater.superieur           adjective    supérieur
generated.genere            adjective    généré
intended.voulu              adjective    voulu ; prévu
exceeded.depasse            adjective    dépassé {software} cost=0/never
exceeded.depasse            adjective    dépassé cost=1.5/0
remaining.restant           adjective    restant
actually.reellement         adverb       réellement:sentence
slow.lent                   adjective    lent (theme:à+inf?)
beforehand.prealablement    adverb       préalablement:time ; au préalable:time
future.futur_2              adjective    futur
committed.valide            adjective    validé
uncommitted.non_valide      adjective    non validé*
filled.rempli               adjective    rempli
incremental.incremental     adjective    incrémental ; incrémentiel
promisor.prometteur         adjective    prometteur
abruptly.brutalement        adverb       brutalement:manner
good.bon                    adjective    bon:before
audible.sonore              adjective    sonore cost=0.5/0
normally.normalement        adverb       normalement:sentence
common.commun               adjective    commun
quoted.cite                 adjective    cité
checked.coche               adjective    coché
unchecked.decoche           adjective    décoché ; non coché*
sorted.trie                 adjective    trié
parallel.parallele          adjective    parallèle
freehand.a_main_levee       adjective    à main levée:invariable
important.important         adjective    important
critical.critique           adjective    critique (theme:envers?)
disconnected.deconnecte     adjective    déconnecté
grouped.groupe              adjective    groupé
drop_down.deroulant         adjective    déroulant
from_now_on.dorenavant      adverb       dorénavant:time ; désormais:time
upright.debout              adjective    debout:invariable
maximized.maximise          adjective    maximisé
strikethrough.barre         adjective    barré
proposed.propose            adjective    proposé
multi_volume.multi_volumes  adjective    multi-volumes:invariable
basic.basique               adjective    basique ; de base:invariable cost=1/0
discouraged.deconseille     adjective    déconseillé
localized.regionalise       adjective    régionalisé ; localisé
below.en_dessous_de         preposition  en dessous (theme:de|de+inf) ; au-dessous (theme:de|de+inf)
randomly.aleatoirement      adverb       aléatoirement:manner ; au hasard:manner
abrupt.brutal               adjective    brutal
ready.pret                  adjective    prêt (theme:à+inf|pour?)
coming_from.en_provenance_de preposition  en provenance (theme:de|de+inf)
annotated.annote            adjective    annoté
scheduled.prevu             adjective    prévu ; planifié
scanned.numerise            adjective    numérisé
strongly.fortement          adverb       fortement:degree cost=0.5/0
incoming.entrant            adjective    entrant
excluded.exclu              adjective    exclu
pseudo_random.pseudoaleatoire adjective    pseudoaléatoire ; pseudo-aléatoire
interrupted.interrompu      adjective    interrompu
independent.independant     adjective    indépendant (theme:de?)
stale.perime                adjective    périmé cost=0.5/0
trivial.trivial             adjective    trivial
non_printable.non_imprimable adjective    non imprimable*
suitable.approprie          adjective    approprié (theme:pour?) ; convenable (theme:pour?) ; adapté (theme:à?)
outer.exterieur             adjective    extérieur
inner.interieur             adjective    intérieur cost=1/0
affected.concerne           adjective    concerné {software} cost=0/never
affected.concerne           adjective    concerné cost=1.5/0
unlocked.deverrouille       adjective    déverrouillé
nth.nieme                   adjective    nième:before ; énième:before
verified.verifie            adjective    vérifié
out_of_order.dans_le_desordre adjective    dans le désordre:invariable
native.natif                adjective    natif
unpartitioned.non_partitionne adjective    non partitionné*
unset.non_defini            adjective    non défini* cost=0.5/0
home.personnel              adjective    personnel cost=1/0
syntax.syntaxique           adjective    syntaxique
newer.plus_recent           adjective    plus récent*
blank.vide                  adjective    vierge {software} cost=0.8/never
blank.vide                  adjective    vide cost=1/0 ; vierge cost=1.5/0
just.simplement             adverb       simplement:focus ; juste:focus
bounding.englobant          adjective    englobant
loose.libre                 adjective    libre cost=1/0 ; esseulé
media.multimedia            adjective    multimédia:invariable
legacy.ancien               adjective    ancien:before {software} cost=1/never
legacy.ancien               adjective    ancien:before cost=1.5/0 ; hérité
older.plus_ancien           adjective    plus ancien*
slave.secondaire            adjective    secondaire cost=1/0 ; esclave
leading.initial             adjective    initial cost=1/0 ; de début:invariable ; en tête:invariable
internet.software           adjective    Internet:invariable
unmatched.sans_correspondance adjective    sans correspondance:invariable ; non apparié*
master.principal            adjective    principal cost=1/0 ; maître:feminine=maîtresse:feminine_plural=maîtresses
dangling.en_suspens         adjective    en suspens:invariable
ok.ok                       formula      OK ; valider
trailing.final              adjective    final cost=1/0 ; de fin:invariable
touch.tactile               adjective    tactile
localized.localise          adjective    localisé ; régionalisé
actual.reel                 adjective    réel cost=1/0 ; effectif
on_canvas.sur_le_canevas    adjective    sur le canevas:invariable
diagnostic.de_diagnostic    adjective    de diagnostic:invariable
verbose.detaille            adjective    détaillé cost=0.5/0 ; verbeux ; bavard cost=0/1.5
bogus.errone                adjective    erroné cost=0.5/0 ; bidon:invariable
graphics.graphique          adjective    graphique {software} cost=0/never
graphics.graphique          adjective    graphique cost=1.5/0
paused.en_pause             adjective    en pause:invariable
inconsistent.incoherent     adjective    incohérent
possibly.eventuellement     adverb       éventuellement:sentence ; peut-être:sentence cost=0.5/0
optionally.facultativement  adverb       facultativement:sentence ; éventuellement:sentence
suitable.adapte             adjective    adapté (theme:à|pour?) ; approprié ; adéquat
fallback.de_repli           adjective    de repli:invariable ; de secours:invariable cost=1/0
multibyte.multi_octet       adjective    multi-octet ; multioctet
fully.entierement           adverb       entièrement:degree ; totalement:degree ; complètement:degree
oriented.oriente            adjective    orienté
alongside.a_cote_de         preposition  à côté (theme:de|de+inf)
additionally.de_plus        adverb       de plus:sentence ; en outre:sentence
sticky.remanent             adjective    rémanent ; collant
popup.contextuel            adjective    contextuel
meaningless.sans_signification adjective    sans signification:invariable ; dénué* de sens
on_disk.sur_disque          adjective    sur disque:invariable
three_way.a_trois_points    adjective    à trois points:invariable
null_terminated.termine_par_un_caractere_nul adjective    terminé* par un caractère nul
externally.en_externe       adverb       en externe:manner ; extérieurement:manner
appropriate.approprie       adjective    approprié
in_memory.en_memoire        adjective    en mémoire:invariable
non_null.non_nul            adjective    non nul* cost=1/0
essential.essentiel         adjective    essentiel (theme:à|pour?)
scheduled.planifie          adjective    planifié ; programmé
highly.fortement            adverb       fortement:degree ; hautement:degree
fuzzy.approximatif          adjective    approximatif ; flou
counter_clockwise.dans_le_sens_antihoraire adverb       dans le sens antihoraire:manner
non_destructive.non_destructif adjective    non destructif*
ahead.en_avance             adverb       en avance:place
relevant.software           adjective    pertinent
non_matching.non_correspondant adjective    non correspondant*
on_screen.a_l_ecran         adjective    à l'écran:invariable ; visuel
mostly.principalement       adverb       principalement:degree ; essentiellement:degree
serial.serie                adjective    série:invariable ; de série:invariable
upside_down.a_l_envers      adjective    à l'envers:invariable
adjacent.adjacent           adjective    adjacent
in_progress.en_cours        adjective    en cours:invariable cost=1/0
compile_time.a_la_compilation adjective    à la compilation:invariable
unsafe.non_sur              adjective    non sûr* ; dangereux cost=1/0 ; non sécurisé*
securely.de_maniere_securisee adverb       de manière sécurisée:manner ; en toute sécurité:manner
nowhere.nulle_part          adverb       nulle part:place
human_readable.lisible_par_l_humain adjective    lisible* par l'humain
cmyk.cmjn                   adjective    CMJN:invariable
hsl.tsl                     adjective    TSL:invariable
rgba.rvba                   adjective    RVBA:invariable
multi_window.multi_fenetres adjective    multi-fenêtres:invariable
fake.factice                adjective    factice ; faux:before cost=1/0
non_standard.non_standard   adjective    non standard:invariable
insane.aberrant             adjective    aberrant
approximately.approximativement adverb       approximativement:degree ; environ:degree
nearby.a_proximite          adjective    à proximité:invariable ; proche cost=1/0
stray.parasite              adjective    parasite ; errant
unrelated.sans_rapport      adjective    sans rapport:invariable
weighted.pondere            adjective    pondéré
multi_layer.multi_calque    adjective    multi-calque
significant.significatif    adjective    significatif
simply.simplement           adverb       simplement:manner
unborn.non_ne               adjective    non né*
in_place.sur_place          adjective    sur place:invariable
jagged.crenele              adjective    crénelé
seekable.positionnable      adjective    positionnable
seamless.sans_raccord       adjective    sans raccord:invariable ; transparent cost=1/0
potentially.potentiellement adverb       potentiellement:sentence
especially.particulierement adverb       particulièrement:focus ; surtout:focus
distinct.distinct           adjective    distinct (theme:de?)
abnormally.software         adverb       anormalement:manner
uncompressed.non_compresse  adjective    non compressé* ; décompressé
bulk.en_masse               adjective    en masse:invariable
pinned.epingle              adjective    épinglé
popular.populaire           adjective    populaire (theme:auprès_de?) ; répandu (theme:auprès_de?)
unauthorized.non_autorise   adjective    non autorisé* cost=0.5/0
unselected.non_selectionne  adjective    non sélectionné* ; désélectionné
single_window.a_fenetre_unique adjective    à fenêtre unique:invariable
impossible.impossible       adjective    impossible (theme:de+inf|à+inf?)
flagged.marque              adjective    marqué cost=1/0
subsequent.suivant          adjective    suivant cost=1/0 ; ultérieur
verbatim.tel_quel           adverb       tel quel:manner ; textuellement:manner
typical.typique             adjective    typique (theme:de?)
unrated.non_note            adjective    non noté*
scrollable.defilable        adjective    défilable
selectable.selectionnable   adjective    sélectionnable
collapsible.repliable       adjective    repliable
expandable.depliable        adjective    dépliable ; extensible
monospace.a_chasse_fixe     adjective    à chasse fixe:invariable
muted.muet                  adjective    muet ; en sourdine:invariable
interlaced.entrelace        adjective    entrelacé
gaussian.gaussien           adjective    gaussien
raster.matriciel            adjective    matriciel
dotted.en_pointilles        adjective    en pointillés:invariable ; pointillé
duplex.recto_verso          adjective    recto verso:invariable
inaccessible.inaccessible   adjective    inaccessible cost=1/0
sufficient.suffisant        adjective    suffisant (theme:pour+inf?)
uninstallable.non_installable adjective    non installable*
preinstalled.preinstalle    adjective    préinstallé
upgradable.pouvant_etre_mis_a_niveau adjective    pouvant être mis à niveau:invariable
outdated.software           adjective    obsolète cost=1/0 ; périmé cost=0.5/0
beta.beta                   adjective    bêta:invariable
unmaintained.non_maintenu   adjective    non maintenu*
abbreviated.abrege          adjective    abrégé
sequentially.sequentiellement adverb       séquentiellement:manner
numerically.numeriquement   adverb       numériquement:manner
lexicographic.lexicographique adjective    lexicographique
unsorted.non_trie           adjective    non trié*
unquoted.sans_guillemets    adjective    sans guillemets:invariable
unescaped.non_echappe       adjective    non échappé*
unclosed.non_ferme          adjective    non fermé*
non_numeric.non_numerique   adjective    non numérique*
non_negative.positif_ou_nul adjective    positif* ou nul*
extraneous.superflu         adjective    superflu
elapsed.ecoule              adjective    écoulé
unsent.non_envoye           adjective    non envoyé*
undeliverable.non_distribuable adjective    non distribuable*
self_hosted.auto_heberge    adjective    auto-hébergé
unpublished.non_publie      adjective    non publié*
unassigned.non_attribue     adjective    non attribué*
bidirectional.bidirectionnel adjective    bidirectionnel
discoverable.detectable     adjective    détectable
unencrypted.non_chiffre     adjective    non chiffré*
symmetric.symetrique        adjective    symétrique
unverified.non_verifie      adjective    non vérifié*
unauthenticated.non_authentifie adjective    non authentifié*
unprivileged.non_privilegie adjective    non privilégié*
two_factor.a_deux_facteurs  adjective    à deux facteurs:invariable
one_time.a_usage_unique     adjective    à usage unique:invariable
materialized.materialise    adjective    matérialisé
simultaneously.simultanement adverb       simultanément:manner
unbound.non_lie             adjective    non lié*
uncaught.non_intercepte     adjective    non intercepté*
iterable.iterable           adjective    itérable
callable.appelable          adjective    appelable
mutable.mutable             adjective    mutable ; modifiable cost=0.5/0
unary.unaire                adjective    unaire
bitwise.bit_a_bit           adjective    bit à bit:invariable
conditional.conditionnel    adjective    conditionnel
floating_point.a_virgule_flottante adjective    à virgule flottante:invariable
out_of_range.hors_limites   adjective    hors limites:invariable cost=1/0
globally.globalement        adverb       globalement:manner
gracefully.proprement       adverb       proprement:manner cost=1/0
indefinitely.indefiniment   adverb       indéfiniment:manner
deterministic.deterministe  adjective    déterministe
reproducible.reproductible  adjective    reproductible
blocking.bloquant           adjective    bloquant
buffered.mis_en_memoire_tampon adjective    mis* en mémoire tampon
unbuffered.sans_tampon      adjective    sans tampon:invariable
multithreaded.multithread   adjective    multithread:invariable
hard_coded.code_en_dur      adjective    codé* en dur
backward_compatible.retrocompatible adjective    rétrocompatible
well_formed.bien_forme      adjective    bien formé*
qualified.qualifie          adjective    qualifié
unconfigured.non_configure  adjective    non configuré*
unmanaged.non_gere          adjective    non géré* cost=1/0
cancelled.annule            adjective    annulé
skipped.ignore              adjective    ignoré cost=1/0 ; sauté
overlapping.chevauchant     adjective    chevauchant
newest.dernier              adjective    dernier:before cost=1/0
higher.superieur            adjective    supérieur cost=1/0 ; plus élevé*
non_default.non_standard    adjective    non standard:invariable
non_unicode.non_unicode     adjective    non Unicode:invariable
time_based.temporel         adjective    temporel
user_facing.destine_a_l_utilisateur adjective    destiné* à l'utilisateur
user_installed.installe_par_l_utilisateur adjective    installé* par l'utilisateur
tagged.etiquete             adjective    étiqueté
password_protected.state    adjective    protégé* par mot de passe
world_readable.state        adjective    lisible* par tous
world_writable.state        adjective    accessible* en écriture à tous
machine_readable.state      adjective    lisible* par une machine
case_sensitive.state        adjective    sensible* à la casse
case_insensitive.state      adjective    insensible* à la casse
context_sensitive.state     adjective    contextuel
out_of_bounds.state         adjective    hors limites:invariable cost=0.5/0
out_of_space.state          adjective    à court d'espace:invariable
out_of_paper.state          adjective    à court de papier:invariable
out_of_gamut.state          adjective    hors gamut:invariable
out_of_sync.state           adjective    désynchronisé
out_of_scope.state          adjective    hors de portée:invariable
in_conflict.state           adjective    en conflit:invariable
on_battery.state            adjective    sur batterie:invariable
fully_charged.state         adjective    complètement chargé*
plugged_in.state            adjective    branché
logged_out.state            adjective    déconnecté cost=0.5/0
timed_out.state             adjective    expiré
grayed_out.state            adjective    grisé
checked_out.state           adjective    extrait
too_long.state              adjective    trop long*
too_short.state             adjective    trop court*
too_large.state             adjective    trop grand* ; trop volumineux* ; trop gros*
too_small.state             adjective    trop petit*
too_high.state              adjective    trop élevé*
too_old.state               adjective    trop ancien*
too_wide.state              adjective    trop large*
too_deep.state              adjective    trop profond*
not_supported.state         adjective    non pris* en charge cost=1/0 ; non géré* cost=0.5/0
not_implemented.state       adjective    non implémenté*
not_set.state               adjective    non défini*
not_installed.state         adjective    non installé*
not_connected.state         adjective    non connecté*
not_allowed.state           adjective    non autorisé* ; non permis*
not_applicable.state        adjective    non applicable* ; sans objet:invariable
not_specified.state         adjective    non spécifié* ; non indiqué*
not_recommended.state       adjective    déconseillé
highly_recommended.state    adjective    fortement recommandé*
user_specified.state        adjective    fourni* par l'utilisateur
user_specific.state         adjective    propre* à l'utilisateur
platform_specific.state     adjective    propre* à la plateforme
platform_independent.state  adjective    indépendant* de la plateforme
architecture_dependent.state adjective    dépendant* de l'architecture
architecture_independent.state adjective    indépendant* de l'architecture
ready_to_use.state          adjective    prêt* à l'emploi
easy_to_use.state           adjective    facile* à utiliser
full_featured.state         adjective    complet cost=1/0
off_screen.state            adjective    hors écran:invariable
always_on_top.state         adjective    toujours au premier plan:invariable
pop_up.state                adjective    contextuel ; surgissant
client_side.state           adjective    côté client:invariable
server_side.state           adjective    côté serveur:invariable
point_to_point.state        adjective    point à point:invariable
memory_mapped.state         adjective    projeté* en mémoire
auto_generated.state        adjective    généré* automatiquement
statically_linked.state     adjective    lié* statiquement
dynamically_linked.state    adjective    lié* dynamiquement
event_driven.state          adjective    piloté* par les événements
thread_safe.state           adjective    thread-safe:invariable ; sûr* entre fils d'exécution
multi_threaded.state        adjective    multithread:invariable
single_threaded.state       adjective    monothread:invariable
multi_user.state            adjective    multi-utilisateur
single_user.state           adjective    mono-utilisateur
single_line.state           adjective    sur une seule ligne:invariable
non_free.state              adjective    non libre*
fixed_length.state          adjective    de longueur fixe:invariable
variable_length.state       adjective    de longueur variable:invariable
fixed_size.state            adjective    de taille fixe:invariable
fixed_width.state           adjective    à largeur fixe:invariable ; à chasse fixe:invariable
space_separated.state       adjective    séparé* par des espaces
tab_separated.state         adjective    séparé* par des tabulations
colon_separated.state       adjective    séparé* par des deux-points
semicolon_separated.state   adjective    séparé* par des points-virgules
8_bit.state                 adjective    8 bits:invariable
16_bit.state                adjective    16 bits:invariable
24_bit.state                adjective    24 bits:invariable
32_bit.state                adjective    32 bits:invariable
64_bit.state                adjective    64 bits:invariable
badly_formed.state          adjective    mal formé* cost=1/0
fully_qualified.state       adjective    pleinement qualifié*
self_signed.state           adjective    autosigné ; auto-signé
self_extracting.state       adjective    auto-extractible
self_contained.state        adjective    autonome {software} cost=0/never
self_contained.state        adjective    autonome cost=1.5/0
digitally_signed.state      adjective    signé* numériquement
one_way.state               adjective    unidirectionnel
two_sided.state             adjective    recto verso:invariable
one_sided.state             adjective    recto:invariable
two_dimensional.state       adjective    à deux dimensions:invariable ; bidimensionnel
three_dimensional.state     adjective    en trois dimensions:invariable ; tridimensionnel
black_and_white.state       adjective    noir et blanc:invariable ; en noir et blanc:invariable
high_resolution.state       adjective    haute résolution:invariable
low_resolution.state        adjective    basse résolution:invariable
left_aligned.state          adjective    aligné* à gauche
right_aligned.state         adjective    aligné* à droite
left_to_right.state         adjective    de gauche à droite:invariable
right_to_left.state         adjective    de droite à gauche:invariable
left_handed.state           adjective    pour gaucher:invariable ; gaucher
right_handed.state          adjective    pour droitier:invariable ; droitier
top_left.state              adjective    supérieur* gauche*
top_right.state             adjective    supérieur* droit*
bottom_left.state           adjective    inférieur* gauche*
bottom_right.state          adjective    inférieur* droit*
upside_down.state           adjective    à l'envers:invariable
color_managed.state         adjective    avec gestion des couleurs:invariable
recently_used.state         adjective    récemment utilisé*
recently_opened.state       adjective    récemment ouvert*
recently_added.state        adjective    récemment ajouté*
frequently_used.state       adjective    fréquemment utilisé*
newly_created.state         adjective    nouvellement créé*
newly_installed.state       adjective    nouvellement installé*
currently_selected.state    adjective    actuellement sélectionné*
half_installed.state        adjective    partiellement installé*
half_configured.state       adjective    partiellement configuré*
hot_pluggable.state         adjective    connectable* à chaud
fault_tolerant.state        adjective    tolérant* aux pannes
hands_free.state            adjective    mains libres:invariable
all_day.state               adjective    sur toute la journée:invariable
step_by_step.state          adjective    pas à pas:invariable
in_plain_text.how           adverb       en texte brut:manner ; en clair:manner
in_lowercase.how            adverb       en minuscules:manner
in_uppercase.how            adverb       en majuscules:manner
in_italics.how              adverb       en italique:manner
in_quotes.how               adverb       entre guillemets:manner
in_parentheses.how          adverb       entre parenthèses:manner
in_square_brackets.how      adverb       entre crochets:manner
in_random_order.how         adverb       dans un ordre aléatoire:manner
in_any_order.how            adverb       dans n'importe quel ordre:manner
in_bulk.how                 adverb       en masse:manner
in_batches.how              adverb       par lots:manner
as_expected.how             adverb       comme prévu:manner
as_usual.how                adverb       comme d'habitude:manner
as_administrator.how        adverb       en tant qu'administrateur:manner
as_an_attachment.how        adverb       en pièce jointe:manner
line_by_line.how            adverb       ligne par ligne:manner
byte_by_byte.how            adverb       octet par octet:manner
frame_by_frame.how          adverb       image par image:manner
from_left_to_right.how      adverb       de gauche à droite:manner
from_right_to_left.how      adverb       de droite à gauche:manner
from_bottom_to_top.how      adverb       de bas en haut:manner
counterclockwise.how        adverb       dans le sens antihoraire:manner ; dans le sens inverse des aiguilles d'une montre:manner
without_asking.how          adverb       sans demander:manner ; sans confirmation:manner
without_warning.how         adverb       sans avertissement:manner
with_caution.how            adverb       avec précaution:manner
out_of_the_box.how          adverb       sans configuration:manner
in_a_loop.how               adverb       en boucle:manner
for_offline_use.how         adverb       pour une utilisation hors ligne:manner
at_boot.how                 adverb       au démarrage du système:time ; à l'amorçage:time
at_login.how                adverb       à la connexion:time
on_exit.how                 adverb       en quittant:time ; à la sortie:time
at_shutdown.how             adverb       à l'arrêt:time
at_install_time.how         adverb       à l'installation:time
on_error.how                adverb       en cas d'erreur:time
on_failure.how              adverb       en cas d'échec:time
on_success.how              adverb       en cas de succès:time ; en cas de réussite:time
on_completion.how           adverb       une fois terminé:time
on_hover.how                adverb       au survol:time
at_once.how                 adverb       en une fois:time ; à la fois:time
at_this_time.how            adverb       pour le moment:time
right_now.how               adverb       tout de suite:time
in_the_meantime.how         adverb       en attendant:time
in_a_future_release.how     adverb       dans une version future:time
multiple_times.how          adverb       plusieurs fois:frequency
only_once.how               adverb       une seule fois:frequency
at_least_once.how           adverb       au moins une fois:frequency
each_time.how               adverb       à chaque fois:frequency
once_again.how              adverb       encore une fois:frequency
on_the_command_line.how     adverb       sur la ligne de commande:place ; en ligne de commande:place
on_disk.how                 adverb       sur le disque:place
in_memory.how               adverb       en mémoire:place
on_screen.how               adverb       à l'écran:place
over_the_network.how        adverb       par le réseau:place ; sur le réseau:place
to_the_left.how             adverb       vers la gauche:place
to_the_right.how            adverb       vers la droite:place
at_the_top_left.how         adverb       en haut à gauche:place
at_the_top_right.how        adverb       en haut à droite:place
at_the_bottom_left.how      adverb       en bas à gauche:place
at_the_bottom_right.how     adverb       en bas à droite:place
at_the_end.how              adverb       à la fin:place
at_the_beginning.how        adverb       au début:place
as_needed.how               adverb       selon les besoins:sentence
if_available.how            adverb       si disponible:sentence
if_so.how                   adverb       si c'est le cas:sentence
for_more_information.how    adverb       pour plus d'informations:sentence ; pour plus de renseignements:sentence
for_details.how             adverb       pour plus de détails:manner
for_security_reasons.how    adverb       pour des raisons de sécurité:sentence
for_convenience.how         adverb       par commodité:sentence
vice_versa.how              adverb       inversement:sentence ; vice versa:sentence
based_on.relation           preposition  en se basant sur ; à partir (theme:de|de+inf) ; d'après
outside_of.relation         preposition  en dehors (theme:de|de+inf) ; hors (theme:de|de+inf)
inside_of.relation          preposition  à l'intérieur (theme:de|de+inf)
at_the_bottom_of.relation   preposition  en bas (theme:de|de+inf) ; au bas (theme:de|de+inf)
under_the_terms_of.relation preposition  selon les termes (theme:de|de+inf)
at_the_expense_of.relation  preposition  au prix (theme:de|de+inf) ; au détriment (theme:de|de+inf) cost=-2/0
for_compatibility_with.relation preposition  pour la compatibilité avec
for_use_with.relation       preposition  à utiliser avec
see_below.formula           formula      voir ci-dessous
see_above.formula           formula      voir ci-dessus
zoom_in.formula             formula      zoom avant
zoom_out.formula            formula      zoom arrière
page_up.formula             formula      page précédente
page_down.formula           formula      page suivante
replace_all.formula         formula      tout remplacer
save_all.formula            formula      tout enregistrer
close_all.formula           formula      tout fermer
clear_all.formula           formula      tout effacer
remove_all.formula          formula      tout supprimer
expand_all.formula          formula      tout développer ; tout déplier
collapse_all.formula        formula      tout réduire ; tout replier
show_all.formula            formula      tout afficher
hide_all.formula            formula      tout masquer
open_with.formula           formula      ouvrir avec
sort_by.formula             formula      trier par
group_by.formula            formula      grouper par
find_next.formula           formula      rechercher le suivant
find_previous.formula       formula      rechercher le précédent
find_and_replace.formula    formula      rechercher et remplacer
paste_special.formula       formula      collage spécial
now_playing.formula         formula      lecture en cours
what_s_new.formula          formula      nouveautés
getting_started.formula     formula      premiers pas
coming_soon.formula         formula      bientôt disponible
read_more.formula           formula      lire la suite
last_modified.formula       formula      dernière modification
last_accessed.formula       formula      dernier accès
last_updated.formula        formula      dernière mise à jour
darken_only.formula         formula      assombrir seulement
lighten_only.formula        formula      éclaircir seulement
deselect_all.formula        formula      tout désélectionner
invalid.incorrect           adjective    incorrect
thin.fin                    adjective    fin ; léger cost=1.5/0
core.basic                  adjective    de base:invariable ; principal cost=1.5/0
overly_long.trop_long       adjective    trop long*
in_full.how                 adverb       en entier:manner
in_read_only_mode.how       adverb       en lecture seule:manner
read.lu                     adjective    lu
down.not_running            adjective    hors service:invariable ; arrêté
failed.echoue               adjective    échoué ; en échec:invariable
left.remaining              adjective    restant
permitted.permis            adjective    permis ; autorisé
followed_by.before          adjective    suivi (theme:de|par?)
starred.favori              adjective    favori ; suivi
email.relational            adjective    électronique ; de messagerie:invariable cost=0.5/0
online.on_network           adverb       en ligne:manner
metered.limite              adjective    limité cost=1/0
valid.acceptable            adjective    correct {software} cost=1.6/never
valid.acceptable            adjective    valide (theme:pour?) ; valable (theme:pour?) ; correct cost=1.5/0
deleted.supprime            adjective    supprimé
installed.installe          adjective    installé
configured.configure        adjective    configuré
