# Software modifiers.
failed.software             adjective    failed:attributive
selected.chosen             adjective    selected:participial
open.software               adjective    open:participial (theme:to?)
default.software            adjective    default:attributive
by_default.unless_set       adverb       by default:sentence
used.in_use                 adjective    used:participial
current.software            adjective    current
supported.handled           adjective    supported:participial
indexed.color               adjective    indexed:participial
existing.software           adjective    existing:participial
done.finished               adjective    done
unknown.not_known           adjective    unknown
not_found.missing           adjective    not found[predicative heavy]
specified.given             adjective    specified:participial
using.by_means_of           preposition  using
required.needed             adjective    required:participial (theme:for|to+inf?)
mail.relational             adjective    mail:attributive
allowed.permitted           adjective    allowed:participial (theme:to+inf?)
matching.corresponding      adjective    matching:participial
up.software                 adverb       up:place
in_the_background.process   adverb       in the background:manner ; in background:manner
missing.software            adjective    missing:participial (theme:from?)
given.software              adjective    given:participial
out_of_memory.error         formula      out of memory
out_of_date.stale           adjective    out of date[predicative heavy] ; out-of-date
available.software          adjective    available (theme:for?)
root.relational             adjective    root:attributive
other.software              adjective    other
needed.software             adjective    needed:participial (theme:for|to+inf?)
first.beforehand            adverb       first:time
sure.software               adjective    sure (theme:that|of|about|to+inf?)
next.following              adjective    next[sequential]
based.software              adjective    based:participial (theme:on?)
left.software               adjective    left
same.software               adjective    same (theme:as?)
duplicate.repeated          adjective    duplicate ; duplicated:participial
long.software               adjective    long:graded
custom.user_made            adjective    custom
connected.software          adjective    connected:participial (theme:to?)
right.software              adjective    right
target.software             adjective    target:attributive
max.greatest                adjective    max
false.boolean               adjective    false
off.disabled                adjective    off
backup.relational           adjective    backup:attributive
sent.dispatched             adjective    sent
alpha.channel               adjective    alpha:attributive
junk.unwanted               adjective    junk
on_top.above                adverb       on top:place
possible.software           adjective    possible (theme:to+inf|that?)
different.other             adjective    different (theme:from?)
in_place.directly           adverb       in place:manner ; in-place:manner
due.software                adjective    due
regular.software            adjective    regular
wrong.software              adjective    wrong
swap.relational             adjective    swap:attributive
cached.kept                 adjective    cached:participial
relative.not_absolute       adjective    relative (theme:to?)
tracked.followed            adjective    tracked:participial
extended.wider              adjective    extended:participial
minimum.software            adjective    minimum cost=0.5/0 ; minimal ; min
full.software               adjective    full:attributive
html.language               adjective    HTML:attributive
clear.software_2            adjective    clear:graded
hidden.software             adjective    hidden:participial
http.protocol               adjective    HTTP:attributive
quoted.enclosed             adjective    quoted:participial cost=0.5/0
context.relational          adjective    context:attributive
outside.software            adverb       outside:place cost=1/0
rgb.model                   adjective    RGB:attributive
permanently.for_good        adverb       permanently:manner
single.one                  adjective    single
staged.in_index             adjective    staged:participial
shown.displayed             adjective    shown
compressed.packed           adjective    compressed:participial
complete.software           adjective    complete
child.software              adjective    child:attributive
down.software               adverb       down:place
logged_in.connected         adjective    logged in ; logged on
zero.null                   adjective    zero
split.divided               adjective    split
truncated.cut               adjective    truncated:participial
web.relational              adjective    web:attributive ; Web:attributive
fatal.unrecoverable         adjective    fatal
integer.relational          adjective    integer:attributive
extra.software              adjective    extra
centered.aligned            adjective    centered:participial ; centred:british:participial
exclude.relational          adjective    exclude:attributive
free.available              adjective    free (theme:to+inf?)
parent.relational           adjective    parent:attributive
present.there               adjective    present
gpt.partition_table         adjective    GPT:attributive
known.identified            adjective    known
alternate.software          adjective    alternate
after.later                 adverb       after:time ; afterwards:time
a_while.some_time           adverb       a while:time
not_available.unavailable   adjective    not available
right_now.at_present        adverb       right now:time
based_on.according_to       preposition  based on
if_needed.when_necessary    adverb       if needed:sentence ; if necessary:sentence ; as needed:sentence
if_any.where_present        adverb       if any:sentence
at_a_time.each_time         adverb       at a time:time
more_than_once.software     adverb       more than once:frequency ; multiple times:frequency
zero_length.empty           adjective    zero-length
non_zero.not_zero           adjective    non-zero cost=1/0 ; nonzero
top_level.highest           adjective    top-level ; toplevel
remote_tracking.branch      adjective    remote-tracking:attributive
tar.format                  adjective    tar:attributive
primary.software            adjective    primary
fullscreen.plein_ecran      adjective    fullscreen:participial ; full-screen:participial
anyway.quand_meme           adverb       anyway:sentence
latest.dernier              adjective    latest
ignored.ignore              adjective    ignored:participial ; skipped:participial
from.a_partir_de            preposition  from
necessary.necessaire        adjective    necessary (theme:to+inf|for|to?) ; needed:participial (theme:to+inf|for|to?)
at_the_bottom.en_bas        adverb       at the bottom:place
real_time.en_temps_reel     adjective    real-time ; realtime
using.a_l_aide_de           preposition  using ; by means of
saved.enregistre            adjective    saved:participial
entire.entier               adjective    entire ; whole
double.double               adjective    double
clockwise.dans_le_sens_horaire adverb       clockwise:manner
counter_clockwise.dans_le_sens_anti_horaire adverb       counter-clockwise:manner ; counterclockwise:manner
finished.termine            adjective    finished:participial ; done ; completed:participial
provided.fourni             adjective    provided:participial ; supplied:participial
mounted.monte               adjective    mounted:participial
received.recu               adjective    received:participial
wrong.errone                adjective    wrong ; erroneous
requested.demande           adjective    requested:participial
merged.fusionne             adjective    merged:participial
solid.uni                   adjective    solid
warning.attention           formula      warning cost=1/0 ; caution
primary.primaire            adjective    primary
managed.gere                adjective    managed:participial ; handled:participial
canceled.annule             adjective    canceled:participial ; cancelled:british:participial
real.reel                   adjective    real ; actual
best.meilleur               adjective    best
initial.initial             adjective    initial
as_is.tel_quel              adverb       as is:manner
reverse.inverse             adjective    reverse ; inverse
signed.signe                adjective    signed:participial
stopped.arrete              adjective    stopped:participial
locally.localement          adverb       locally:manner
trusted.fiable              adjective    trusted:participial ; reliable
detected.detecte            adjective    detected:participial
accessible.accessible       adjective    accessible (theme:to?) ; reachable (theme:to?)
useful.utile                adjective    useful (theme:for|to+inf?)
own.propre                  adjective    own:attributive
denied.refuse               adjective    denied:participial[predicative heavy] ; refused:participial
reserved.reserve            adjective    reserved:participial (theme:for?)
thus.ainsi                  adverb       thus:manner
favorite.favori             adjective    favorite ; favourite:british
gradual.graduel             adjective    gradual
hsv.tsv                     adjective    HSV
if_applicable.le_cas_echeant adverb       if applicable:sentence ; if any:sentence
resolved.resolu             adjective    resolved:participial
usually.habituellement      adverb       usually:frequency
packed.empaquete            adjective    packed:participial
assigned.attribue           adjective    assigned:participial (theme:to?)
fallback.de_secours         adjective    fallback:attributive ; backup:attributive cost=0.5/0
separate.separe             adjective    separate ; separated:participial
absent.absent               adjective    absent (theme:from?)
srgb.srvb                   adjective    sRGB
included.inclus             adjective    included:participial
loaded.charge               adjective    loaded:participial
audio.audio                 adjective    audio
inverted.inverse            adjective    inverted:participial ; reversed:participial
for_now.pour_le_moment      adverb       for now:time ; at the moment:time
distributed.distribue       adjective    distributed:participial
attached.joint              adjective    attached:participial
published.publie            adjective    published:participial
previously.precedemment     adverb       previously:time
busy.occupe                 adjective    busy {software} cost=0/never
busy.occupe                 adjective    busy cost=3.5/0
allocated.alloue            adjective    allocated:participial
greater.superieur           adjective    greater ; upper ; higher
generated.genere            adjective    generated:participial
intended.voulu              adjective    intended:participial
exceeded.depasse            adjective    exceeded:participial[predicative heavy]
remaining.restant           adjective    remaining:participial
actually.reellement         adverb       actually:sentence
slow.lent                   adjective    slow:graded (theme:to+inf?)
beforehand.prealablement    adverb       beforehand:time
future.futur_2              adjective    future
committed.valide            adjective    committed:participial
uncommitted.non_valide      adjective    uncommitted:participial
filled.rempli               adjective    filled:participial
incremental.incremental     adjective    incremental
promisor.prometteur         adjective    promisor:attributive
abruptly.brutalement        adverb       abruptly:manner
good.bon                    adjective    good
audible.sonore              adjective    audible
normally.normalement        adverb       normally:sentence
common.commun               adjective    common {software} cost=0/never
common.commun               adjective    common cost=6/0
quoted.cite                 adjective    quoted:participial
checked.coche               adjective    checked:participial
unchecked.decoche           adjective    unchecked:participial
sorted.trie                 adjective    sorted:participial
parallel.parallele          adjective    parallel
freehand.a_main_levee       adjective    freehand
important.important         adjective    important
critical.critique           adjective    critical (theme:of?)
disconnected.deconnecte     adjective    disconnected:participial
grouped.groupe              adjective    grouped:participial
drop_down.deroulant         adjective    drop-down ; dropdown
from_now_on.dorenavant      adverb       from now on:time
upright.debout              adjective    upright
maximized.maximise          adjective    maximized:participial
strikethrough.barre         adjective    strikethrough ; strike-through
proposed.propose            adjective    proposed:participial
multi_volume.multi_volumes  adjective    multi-volume ; multivolume
basic.basique               adjective    basic
discouraged.deconseille     adjective    discouraged:participial
localized.regionalise       adjective    localized:participial ; localised:british:participial
below.en_dessous_de         preposition  below
randomly.aleatoirement      adverb       randomly:manner ; at random:manner
abrupt.brutal               adjective    abrupt
ready.pret                  adjective    ready (theme:to+inf|for?)
coming_from.en_provenance_de preposition  coming from
annotated.annote            adjective    annotated:participial
scheduled.prevu             adjective    scheduled:participial ; planned:participial
scanned.numerise            adjective    scanned:participial ; digitized:participial
strongly.fortement          adverb       strongly:degree ; highly:degree
incoming.entrant            adjective    incoming:participial
excluded.exclu              adjective    excluded:participial
pseudo_random.pseudoaleatoire adjective    pseudo-random ; pseudorandom
interrupted.interrompu      adjective    interrupted:participial
independent.independant     adjective    independent (theme:of?)
stale.perime                adjective    stale ; outdated:participial ; out of date[predicative heavy]
trivial.trivial             adjective    trivial
non_printable.non_imprimable adjective    non-printable ; unprintable
suitable.approprie          adjective    suitable (theme:for?) ; appropriate (theme:for?) cost=0/1
outer.exterieur             adjective    outer ; outside:attributive
inner.interieur             adjective    inner
affected.concerne           adjective    affected:participial
unlocked.deverrouille       adjective    unlocked:participial
nth.nieme                   adjective    nth
verified.verifie            adjective    verified:participial
out_of_order.dans_le_desordre adjective    out of order[predicative heavy]
native.natif                adjective    native {software} cost=0/never
native.natif                adjective    native cost=4/0
unpartitioned.non_partitionne adjective    unpartitioned:participial
unset.non_defini            adjective    unset
home.personnel              adjective    home:attributive
syntax.syntaxique           adjective    syntax:attributive
newer.plus_recent           adjective    newer
blank.vide                  adjective    blank
just.simplement             adverb       just:focus
bounding.englobant          adjective    bounding:attributive
loose.libre                 adjective    loose {software} cost=0/never
loose.libre                 adjective    loose cost=2/0
media.multimedia            adjective    media:attributive
legacy.ancien               adjective    legacy:attributive
older.plus_ancien           adjective    older
slave.secondaire            adjective    slave:attributive
leading.initial             adjective    leading:attributive
internet.software           adjective    Internet:attributive
unmatched.sans_correspondance adjective    unmatched:participial
master.principal            adjective    master:attributive
dangling.en_suspens         adjective    dangling:participial
ok.ok                       formula      OK
trailing.final              adjective    trailing:attributive
touch.tactile               adjective    touch:attributive
localized.localise          adjective    localized:participial cost=1/0
actual.reel                 adjective    actual
on_canvas.sur_le_canevas    adjective    on-canvas:attributive
diagnostic.de_diagnostic    adjective    diagnostic:attributive
verbose.detaille            adjective    verbose
bogus.errone                adjective    bogus
graphics.graphique          adjective    graphics:attributive
paused.en_pause             adjective    paused:participial
inconsistent.incoherent     adjective    inconsistent
possibly.eventuellement     adverb       possibly:sentence
optionally.facultativement  adverb       optionally:sentence cost=1/0
suitable.adapte             adjective    suitable (theme:for?)
fallback.de_repli           adjective    fallback:attributive
multibyte.multi_octet       adjective    multibyte ; multi-byte
fully.entierement           adverb       fully:degree
oriented.oriente            adjective    oriented:participial
alongside.a_cote_de         preposition  alongside
additionally.de_plus        adverb       additionally:sentence
sticky.remanent             adjective    sticky
popup.contextuel            adjective    popup:attributive ; pop-up:attributive
meaningless.sans_signification adjective    meaningless
on_disk.sur_disque          adjective    on-disk:attributive
three_way.a_trois_points    adjective    three-way:attributive
null_terminated.termine_par_un_caractere_nul adjective    null-terminated:participial ; nul-terminated:participial ; NUL-terminated:participial
externally.en_externe       adverb       externally:manner
appropriate.approprie       adjective    appropriate
in_memory.en_memoire        adjective    in-memory:attributive
non_null.non_nul            adjective    non-null
essential.essentiel         adjective    essential (theme:to|for?)
scheduled.planifie          adjective    scheduled:participial
highly.fortement            adverb       highly:degree
fuzzy.approximatif          adjective    fuzzy
counter_clockwise.dans_le_sens_antihoraire adverb       counter-clockwise:manner ; counterclockwise:manner ; anticlockwise:manner
non_destructive.non_destructif adjective    non-destructive
ahead.en_avance             adverb       ahead:place
relevant.software           adjective    relevant
non_matching.non_correspondant adjective    non-matching:participial
on_screen.a_l_ecran         adjective    on-screen:attributive
mostly.principalement       adverb       mostly:degree
serial.serie                adjective    serial:attributive
upside_down.a_l_envers      adjective    upside-down
adjacent.adjacent           adjective    adjacent
in_progress.en_cours        adjective    in-progress ; ongoing:participial
compile_time.a_la_compilation adjective    compile-time:attributive
unsafe.non_sur              adjective    unsafe
securely.de_maniere_securisee adverb       securely:manner
nowhere.nulle_part          adverb       nowhere:place
human_readable.lisible_par_l_humain adjective    human-readable
cmyk.cmjn                   adjective    CMYK:attributive
hsl.tsl                     adjective    HSL:attributive
rgba.rvba                   adjective    RGBA:attributive
multi_window.multi_fenetres adjective    multi-window:attributive
fake.factice                adjective    fake
non_standard.non_standard   adjective    non-standard ; nonstandard
insane.aberrant             adjective    insane
approximately.approximativement adverb       approximately:degree
nearby.a_proximite          adjective    nearby
stray.parasite              adjective    stray:attributive
unrelated.sans_rapport      adjective    unrelated:participial
weighted.pondere            adjective    weighted:participial
multi_layer.multi_calque    adjective    multi-layer
significant.significatif    adjective    significant
simply.simplement           adverb       simply:manner
unborn.non_ne               adjective    unborn
in_place.sur_place          adjective    in-place
jagged.crenele              adjective    jagged:participial
seekable.positionnable      adjective    seekable
seamless.sans_raccord       adjective    seamless
potentially.potentiellement adverb       potentially:sentence
especially.particulierement adverb       especially:focus
distinct.distinct           adjective    distinct (theme:from?)
abnormally.software         adverb       abnormally:manner
uncompressed.non_compresse  adjective    uncompressed:participial
bulk.en_masse               adjective    bulk:attributive
pinned.epingle              adjective    pinned:participial
popular.populaire           adjective    popular (theme:with|among?)
unauthorized.non_autorise   adjective    unauthorized:participial
unselected.non_selectionne  adjective    unselected:participial
single_window.a_fenetre_unique adjective    single-window:attributive
impossible.impossible       adjective    impossible (theme:to+inf?)
flagged.marque              adjective    flagged:participial
subsequent.suivant          adjective    subsequent
verbatim.tel_quel           adverb       verbatim:manner
typical.typique             adjective    typical (theme:of?)
unrated.non_note            adjective    unrated:participial
scrollable.defilable        adjective    scrollable
selectable.selectionnable   adjective    selectable
collapsible.repliable       adjective    collapsible
expandable.depliable        adjective    expandable
monospace.a_chasse_fixe     adjective    monospace ; monospaced:participial
muted.muet                  adjective    muted:participial ; mute
interlaced.entrelace        adjective    interlaced:participial
gaussian.gaussien           adjective    Gaussian
raster.matriciel            adjective    raster:attributive
dotted.en_pointilles        adjective    dotted:participial ; dashed:participial
duplex.recto_verso          adjective    duplex ; two-sided:participial ; double-sided:participial
inaccessible.inaccessible   adjective    inaccessible
sufficient.suffisant        adjective    sufficient (theme:to+inf?)
uninstallable.non_installable adjective    uninstallable
preinstalled.preinstalle    adjective    preinstalled:participial ; pre-installed:participial
upgradable.pouvant_etre_mis_a_niveau adjective    upgradable ; upgradeable
outdated.software           adjective    outdated:participial ; out-of-date
beta.beta                   adjective    beta:attributive
unmaintained.non_maintenu   adjective    unmaintained:participial
abbreviated.abrege          adjective    abbreviated:participial
sequentially.sequentiellement adverb       sequentially:manner
numerically.numeriquement   adverb       numerically:manner
lexicographic.lexicographique adjective    lexicographic
unsorted.non_trie           adjective    unsorted:participial
unquoted.sans_guillemets    adjective    unquoted:participial
unescaped.non_echappe       adjective    unescaped:participial
unclosed.non_ferme          adjective    unclosed:participial
non_numeric.non_numerique   adjective    non-numeric
non_negative.positif_ou_nul adjective    non-negative ; nonnegative
extraneous.superflu         adjective    extraneous ; superfluous
elapsed.ecoule              adjective    elapsed:participial
unsent.non_envoye           adjective    unsent
undeliverable.non_distribuable adjective    undeliverable
self_hosted.auto_heberge    adjective    self-hosted:participial
unpublished.non_publie      adjective    unpublished:participial
unassigned.non_attribue     adjective    unassigned:participial
bidirectional.bidirectionnel adjective    bidirectional
discoverable.detectable     adjective    discoverable
unencrypted.non_chiffre     adjective    unencrypted:participial
symmetric.symetrique        adjective    symmetric
unverified.non_verifie      adjective    unverified:participial
unauthenticated.non_authentifie adjective    unauthenticated:participial
unprivileged.non_privilegie adjective    unprivileged:participial
two_factor.a_deux_facteurs  adjective    two-factor:attributive
one_time.a_usage_unique     adjective    one-time:attributive
materialized.materialise    adjective    materialized:participial
simultaneously.simultanement adverb       simultaneously:manner ; concurrently:manner
unbound.non_lie             adjective    unbound
uncaught.non_intercepte     adjective    uncaught
iterable.iterable           adjective    iterable
callable.appelable          adjective    callable
mutable.mutable             adjective    mutable
unary.unaire                adjective    unary
bitwise.bit_a_bit           adjective    bitwise
conditional.conditionnel    adjective    conditional
floating_point.a_virgule_flottante adjective    floating-point:attributive
out_of_range.hors_limites   adjective    out-of-range
globally.globalement        adverb       globally:manner
gracefully.proprement       adverb       gracefully:manner
indefinitely.indefiniment   adverb       indefinitely:manner
deterministic.deterministe  adjective    deterministic
reproducible.reproductible  adjective    reproducible
blocking.bloquant           adjective    blocking:participial
buffered.mis_en_memoire_tampon adjective    buffered:participial
unbuffered.sans_tampon      adjective    unbuffered:participial
multithreaded.multithread   adjective    multithreaded:participial
hard_coded.code_en_dur      adjective    hard-coded:participial ; hardcoded:participial
backward_compatible.retrocompatible adjective    backward-compatible
well_formed.bien_forme      adjective    well-formed:participial
qualified.qualifie          adjective    qualified:participial
unconfigured.non_configure  adjective    unconfigured:participial
unmanaged.non_gere          adjective    unmanaged:participial
cancelled.annule            adjective    cancelled:participial ; canceled:participial
skipped.ignore              adjective    skipped:participial
overlapping.chevauchant     adjective    overlapping:participial
newest.dernier              adjective    newest:attributive
higher.superieur            adjective    higher
non_default.non_standard    adjective    non-default
non_unicode.non_unicode     adjective    non-Unicode
time_based.temporel         adjective    time-based:participial
user_facing.destine_a_l_utilisateur adjective    user-facing:participial
user_installed.installe_par_l_utilisateur adjective    user-installed:participial
tagged.etiquete             adjective    tagged:participial
password_protected.state    adjective    password-protected:participial ; password protected:participial
world_readable.state        adjective    world-readable
world_writable.state        adjective    world-writable
machine_readable.state      adjective    machine-readable ; machine readable
case_sensitive.state        adjective    case sensitive ; case-sensitive
case_insensitive.state      adjective    case insensitive ; case-insensitive
context_sensitive.state     adjective    context-sensitive
out_of_bounds.state         adjective    out of bounds[predicative heavy] ; out-of-bounds
out_of_space.state          adjective    out of space[predicative heavy]
out_of_paper.state          adjective    out of paper[predicative heavy]
out_of_gamut.state          adjective    out of gamut[predicative heavy]
out_of_sync.state           adjective    out of sync[predicative heavy]
out_of_scope.state          adjective    out of scope[predicative heavy]
in_conflict.state           adjective    in conflict[predicative heavy]
on_battery.state            adjective    on battery[predicative heavy]
fully_charged.state         adjective    fully charged:participial
plugged_in.state            adjective    plugged in
logged_out.state            adjective    logged out ; signed out
timed_out.state             adjective    timed out
grayed_out.state            adjective    grayed out ; greyed out:british
checked_out.state           adjective    checked out
too_long.state              adjective    too long
too_short.state             adjective    too short
too_large.state             adjective    too large ; too big
too_small.state             adjective    too small
too_high.state              adjective    too high
too_old.state               adjective    too old
too_wide.state              adjective    too wide
too_deep.state              adjective    too deep
not_supported.state         adjective    not supported:participial
not_implemented.state       adjective    not implemented:participial
not_set.state               adjective    not set
not_installed.state         adjective    not installed:participial
not_connected.state         adjective    not connected:participial
not_allowed.state           adjective    not allowed:participial ; not permitted:participial
not_applicable.state        adjective    not applicable
not_specified.state         adjective    not specified:participial
not_recommended.state       adjective    not recommended:participial
highly_recommended.state    adjective    highly recommended:participial ; strongly recommended:participial
user_specified.state        adjective    user-specified:participial ; user-supplied:participial
user_specific.state         adjective    user-specific
platform_specific.state     adjective    platform-specific
platform_independent.state  adjective    platform-independent
architecture_dependent.state adjective    architecture-dependent
architecture_independent.state adjective    architecture-independent
ready_to_use.state          adjective    ready to use ; ready-to-use
easy_to_use.state           adjective    easy to use ; easy-to-use
full_featured.state         adjective    full-featured:participial
off_screen.state            adjective    off-screen:participial ; offscreen:participial
always_on_top.state         adjective    always on top
pop_up.state                adjective    pop-up:attributive ; popup:attributive
client_side.state           adjective    client-side
server_side.state           adjective    server-side
point_to_point.state        adjective    point-to-point
memory_mapped.state         adjective    memory-mapped:participial
auto_generated.state        adjective    auto-generated:participial ; automatically generated:participial
statically_linked.state     adjective    statically linked:participial
dynamically_linked.state    adjective    dynamically linked:participial
event_driven.state          adjective    event-driven:participial
thread_safe.state           adjective    thread-safe
multi_threaded.state        adjective    multi-threaded:participial ; multithreaded:participial
single_threaded.state       adjective    single-threaded:participial
multi_user.state            adjective    multi-user ; multiuser
single_user.state           adjective    single-user
single_line.state           adjective    single-line ; one-line
non_free.state              adjective    non-free
fixed_length.state          adjective    fixed-length
variable_length.state       adjective    variable-length
fixed_size.state            adjective    fixed-size
fixed_width.state           adjective    fixed-width
space_separated.state       adjective    space-separated:participial ; space separated:participial
tab_separated.state         adjective    tab-separated:participial ; tab-delimited:participial
colon_separated.state       adjective    colon-separated:participial
semicolon_separated.state   adjective    semicolon-separated:participial
8_bit.state                 adjective    8-bit
16_bit.state                adjective    16-bit
24_bit.state                adjective    24-bit
32_bit.state                adjective    32-bit
64_bit.state                adjective    64-bit
badly_formed.state          adjective    badly formed:participial ; ill-formed:participial
fully_qualified.state       adjective    fully qualified:participial ; fully-qualified:participial
self_signed.state           adjective    self-signed:participial
self_extracting.state       adjective    self-extracting:participial
self_contained.state        adjective    self-contained:participial
digitally_signed.state      adjective    digitally signed:participial
one_way.state               adjective    one-way
two_sided.state             adjective    two-sided:participial ; double-sided:participial
one_sided.state             adjective    one-sided:participial ; single-sided:participial
two_dimensional.state       adjective    two-dimensional
three_dimensional.state     adjective    three-dimensional
black_and_white.state       adjective    black and white ; black-and-white
high_resolution.state       adjective    high-resolution
low_resolution.state        adjective    low-resolution
left_aligned.state          adjective    left-aligned:participial
right_aligned.state         adjective    right-aligned:participial
left_to_right.state         adjective    left-to-right
right_to_left.state         adjective    right-to-left
left_handed.state           adjective    left-handed:participial
right_handed.state          adjective    right-handed:participial
top_left.state              adjective    top left:attributive ; upper left:attributive ; top-left:attributive
top_right.state             adjective    top right:attributive ; upper right:attributive ; top-right:attributive
bottom_left.state           adjective    bottom left:attributive ; lower left:attributive ; bottom-left:attributive
bottom_right.state          adjective    bottom right:attributive ; lower right:attributive ; bottom-right:attributive
upside_down.state           adjective    upside down
color_managed.state         adjective    color-managed:participial ; color managed:participial
recently_used.state         adjective    recently used:participial
recently_opened.state       adjective    recently opened:participial
recently_added.state        adjective    recently added:participial
frequently_used.state       adjective    frequently used:participial
newly_created.state         adjective    newly created:participial
newly_installed.state       adjective    newly installed:participial
currently_selected.state    adjective    currently selected:participial
half_installed.state        adjective    half-installed:participial
half_configured.state       adjective    half-configured:participial
hot_pluggable.state         adjective    hot-pluggable
fault_tolerant.state        adjective    fault-tolerant
hands_free.state            adjective    hands-free
all_day.state               adjective    all-day:attributive
step_by_step.state          adjective    step-by-step:attributive
in_plain_text.how           adverb       in plain text:manner
in_lowercase.how            adverb       in lowercase:manner ; in lower case:manner
in_uppercase.how            adverb       in uppercase:manner ; in upper case:manner
in_italics.how              adverb       in italics:manner
in_quotes.how               adverb       in quotes:manner ; in quotation marks:manner
in_parentheses.how          adverb       in parentheses:manner
in_square_brackets.how      adverb       in square brackets:manner ; in brackets:manner
in_random_order.how         adverb       in random order:manner
in_any_order.how            adverb       in any order:manner
in_bulk.how                 adverb       in bulk:manner
in_batches.how              adverb       in batches:manner
as_expected.how             adverb       as expected:manner
as_usual.how                adverb       as usual:manner
as_administrator.how        adverb       as administrator:manner
as_an_attachment.how        adverb       as an attachment:manner ; as attachment:manner
line_by_line.how            adverb       line by line:manner
byte_by_byte.how            adverb       byte by byte:manner
frame_by_frame.how          adverb       frame by frame:manner
from_left_to_right.how      adverb       from left to right:manner ; left to right:manner
from_right_to_left.how      adverb       from right to left:manner ; right to left:manner
from_bottom_to_top.how      adverb       from bottom to top:manner ; bottom to top:manner
counterclockwise.how        adverb       counterclockwise:manner ; counter-clockwise:manner ; anticlockwise:british:manner
without_asking.how          adverb       without asking:manner ; without prompting:manner
without_warning.how         adverb       without warning:manner
with_caution.how            adverb       with caution:manner ; with care:manner
out_of_the_box.how          adverb       out of the box:manner
in_a_loop.how               adverb       in a loop:manner
for_offline_use.how         adverb       for offline use:manner ; for offline usage:manner
at_boot.how                 adverb       at boot:time ; at boot time:time ; on boot:time
at_login.how                adverb       at login:time ; on login:time
on_exit.how                 adverb       on exit:time ; at exit:time
at_shutdown.how             adverb       at shutdown:time ; on shutdown:time
at_install_time.how         adverb       at install time:time
on_error.how                adverb       on error:time
on_failure.how              adverb       on failure:time
on_success.how              adverb       on success:time
on_completion.how           adverb       on completion:time ; when finished:time ; when done:time
on_hover.how                adverb       on hover:time
at_once.how                 adverb       at once:time
at_this_time.how            adverb       at this time:time ; at the moment:time
right_now.how               adverb       right now:time ; right away:time
in_the_meantime.how         adverb       in the meantime:time
in_a_future_release.how     adverb       in a future release:time ; in a future version:time
multiple_times.how          adverb       multiple times:frequency ; several times:frequency
only_once.how               adverb       only once:frequency
at_least_once.how           adverb       at least once:frequency
each_time.how               adverb       each time:frequency ; every time:frequency
once_again.how              adverb       once again:frequency ; once more:frequency
on_the_command_line.how     adverb       on the command line:place
on_disk.how                 adverb       on disk:place
in_memory.how               adverb       in memory:place
on_screen.how               adverb       on screen:place ; on the screen:place
over_the_network.how        adverb       over the network:place
to_the_left.how             adverb       to the left:place
to_the_right.how            adverb       to the right:place
at_the_top_left.how         adverb       at the top left:place ; in the top left:place
at_the_top_right.how        adverb       at the top right:place ; in the top right:place
at_the_bottom_left.how      adverb       at the bottom left:place ; in the bottom left:place
at_the_bottom_right.how     adverb       at the bottom right:place ; in the bottom right:place
at_the_end.how              adverb       at the end:place
at_the_beginning.how        adverb       at the beginning:place ; at the start:place
as_needed.how               adverb       as needed:sentence
if_available.how            adverb       if available:sentence
if_so.how                   adverb       if so:sentence
for_more_information.how    adverb       for more information:sentence ; for further information:sentence
for_details.how             adverb       for details:manner ; for more details:manner
for_security_reasons.how    adverb       for security reasons:sentence
for_convenience.how         adverb       for convenience:sentence
vice_versa.how              adverb       vice versa:sentence
based_on.relation           preposition  based on
outside_of.relation         preposition  outside of
inside_of.relation          preposition  inside of
at_the_bottom_of.relation   preposition  at the bottom of
under_the_terms_of.relation preposition  under the terms of
at_the_expense_of.relation  preposition  at the expense of ; at the cost of
for_compatibility_with.relation preposition  for compatibility with
for_use_with.relation       preposition  for use with
see_below.formula           formula      see below
see_above.formula           formula      see above
zoom_in.formula             formula      zoom in
zoom_out.formula            formula      zoom out
page_up.formula             formula      page up
page_down.formula           formula      page down
replace_all.formula         formula      replace all
save_all.formula            formula      save all
close_all.formula           formula      close all
clear_all.formula           formula      clear all
remove_all.formula          formula      remove all ; delete all
expand_all.formula          formula      expand all
collapse_all.formula        formula      collapse all
show_all.formula            formula      show all
hide_all.formula            formula      hide all
open_with.formula           formula      open with
sort_by.formula             formula      sort by
group_by.formula            formula      group by
find_next.formula           formula      find next
find_previous.formula       formula      find previous
find_and_replace.formula    formula      find and replace ; search and replace
paste_special.formula       formula      paste special
now_playing.formula         formula      now playing
what_s_new.formula          formula      what's new
getting_started.formula     formula      getting started
coming_soon.formula         formula      coming soon
read_more.formula           formula      read more
last_modified.formula       formula      last modified
last_accessed.formula       formula      last accessed
last_updated.formula        formula      last updated
darken_only.formula         formula      darken only
lighten_only.formula        formula      lighten only
deselect_all.formula        formula      deselect all ; select none ; unselect all
invalid.incorrect           adjective    invalid
thin.fin                    adjective    thin:graded
core.basic                  adjective    core:attributive
overly_long.trop_long       adjective    overly-long
in_full.how                 adverb       in full:manner
in_read_only_mode.how       adverb       in read-only mode:manner
read.lu                     adjective    read
down.not_running            adjective    down
failed.echoue               adjective    failed:participial cost=4/0
left.remaining              adjective    left
permitted.permis            adjective    permitted:participial
followed_by.before          adjective    followed:participial (theme:by?)
starred.favori              adjective    starred:participial
email.relational            adjective    email:attributive ; e-mail:attributive
online.on_network           adverb       online:manner
metered.limite              adjective    metered:participial
valid.acceptable            adjective    valid (theme:for?)
deleted.supprime            adjective    deleted:participial ; removed:participial
installed.installe          adjective    installed:participial
configured.configure        adjective    configured:participial
