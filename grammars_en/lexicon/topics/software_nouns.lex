# Software nouns.
message.text                noun         message (theme:to|that?)
change.modification         noun         change (theme:to|in?)
read.operation              noun         read ; reading
adding.act                  noun         addition ; adding:mass
saving.act                  noun         saving:mass
time.software               noun         time:mass (theme:to+inf?) cost=0.5/0
time.occurrence             noun         time:time cost=0.5/0
write.operation             noun         write ; writing
argument.parameter          noun         argument (theme:that?) ; arg (theme:that?)
move.displacement           noun         move {software} cost=0/never
move.displacement           noun         move cost=1.5/0
view.presentation           noun         view
start.startup               noun         start
key.identifier              noun         key (theme:to?)
remote.repository           noun         remote
tag.markup                  noun         tag cost=1/0
check.verification          noun         check ; checking:mass
calendar.schedule           noun         calendar
event.software              noun         event
patch.fix                   noun         patch
rename.operation            noun         rename ; renaming:mass
root.superuser              noun         root cost=1/0
switch.option               noun         switch
entry.item                  noun         entry
link.software               noun         link (theme:to?)
mount.operation             noun         mount ; mounting:mass
book.addresses              noun         book cost=2/0
sign.symbol                 noun         sign (theme:that?)
fetch.operation             noun         fetch ; fetching:mass
toggle.control              noun         toggle
filename.name               noun         filename ; file name
control.software            noun         control (theme:over?)
conflict.software           noun         conflict:mass (theme:with?)
request.query               noun         request (theme:for|to+inf?)
store.storage               noun         store
duplicate.a_copy            noun         duplicate cost=1/0
limit.bound                 noun         limit (theme:to|on?)
fill.filling                noun         filling:mass {software} cost=0.8/never
fill.filling                noun         fill ; filling:mass cost=1.5/0
info.information            noun         info:mass (theme:about|on?)
email.software              noun         email ; e-mail
right.permission            noun         right (theme:to+inf|to?) cost=0.5/0
filesystem.storage          noun         filesystem ; file system
rebase.operation            noun         rebase ; rebasing:mass
publishing.act              noun         publishing:mass
pane.panel                  noun         pane
cpu.processor               noun         CPU ; cpu
max.upper_limit             noun         max
report.software             noun         report (theme:on?)
stroke.software             noun         stroke
url.address                 noun         URL ; url
reference.pointer           noun         reference (theme:to?)
connection.software         noun         connection (theme:to?)
fix.correction              noun         fix (theme:for?)
map.table                   noun         map cost=1/0
click_drag.gesture          noun         click-drag
pid.process_id              noun         PID ; pid
restore.operation           noun         restore
share.resource              noun         share ; sharing:mass
uri.address                 noun         URI ; uri
login.name                  noun         login
junk.spam                   noun         junk:mass ; junk mail:uncountable
place.software_2            noun         place cost=1/0
receiving.act               noun         receiving:mass
override.redefinition       noun         override
swap.space                  noun         swap:mass cost=0.5/0
sort.ordering               noun         sort ; sorting:mass
symlink.link                noun         symlink (theme:to?) ; symbolic link (theme:to?)
bottom.lower_part           noun         bottom
guide.line                  noun         guide
html.markup                 noun         HTML:mass
upstream.branch             noun         upstream
permission.right            noun         permission (theme:to+inf|for?)
commit_graph.file           noun         commit-graph ; commit graph
forwarding.act              noun         forwarding:mass ; forward
progress.software           noun         progress:uncountable
quote.mark                  noun         quote ; quotation mark
float.number                noun         float
paste.operation             noun         paste ; pasting:mass
abort.stopping              noun         abort ; aborting:mass
transform.operation         noun         transform
uuid.identifier             noun         UUID ; uuid
rgb.colors                  noun         RGB:mass
refresh.updating            noun         refresh
detail.particular           noun         detail (theme:about|on?)
revert.operation            noun         revert
blob.object                 noun         blob
stash.saved_changes         noun         stash
child.descendant            noun         child
flush.operation             noun         flush ; flushing:mass
crop.trimming               noun         crop ; cropping:mass
overwrite.operation         noun         overwriting:mass ; overwrite
count.software              noun         count
split.software_2            noun         split ; splitting:mass
bundle.package              noun         bundle
way.software                noun         way (theme:to+inf|of?)
call.invocation             noun         call (theme:to?)
boot.software               noun         boot
web.software                noun         web ; Web
resolution.detail           noun         resolution (theme:on?)
trust.software              noun         trust:mass (theme:in?)
uid.user_id                 noun         UID ; uid
highlight.marking           noun         highlight {software} cost=0.8/never
highlight.marking           noun         highlighting:mass ; highlight cost=2/0
highlights.bright_tones     noun         highlights:plural
dynamics.brush              noun         dynamics:plural
workday.software            noun         workday:time ; work day:time
reload.operation            noun         reload ; reloading:mass
token.lexeme                noun         token cost=0.7/0
seek.operation              noun         seek ; seeking:mass
power.software              noun         power:mass cost=1/0
conversion.software         noun         conversion:mass (theme:to|into?)
comment.software            noun         comment (theme:on|about?)
cherry_pick.operation       noun         cherry-pick ; cherry-picking:mass
failure.not_succeeding      noun         failure (theme:to+inf?) ; fail
right_click.a_press         noun         right-click ; right click
double_click.a_press        noun         double-click ; double click
mail.email                  noun         mail:uncountable
ref.reference               noun         ref
config.configuration        noun         config
analysis.analyse            noun         analysis
checkpoint.point_de_controle noun         checkpoint
hotspot.point_d_acces       noun         hotspot {software} cost=0/never
hotspot.point_d_acces       noun         hotspot cost=2/0 ; access point
registration.enregistrement noun         registration
change.changement           noun         change
checkout.extraction         noun         checkout
graph.graphe                noun         graph
newline.retour_a_la_ligne   noun         newline ; line break
trigger.action_differee     noun         trigger
getting.obtention           noun         getting:mass
delay.delai                 noun         delay:time {software} cost=0/never
delay.delai                 noun         delay:time cost=4/0
hash.empreinte              noun         hash ; digest
cd.cd                       noun         CD
way.maniere                 noun         way
strategy.strategie          noun         strategy (theme:to+inf?)
thread.software             noun         thread (theme:on|about?) cost=0.5/0 ; discussion (theme:on|about?)
attempt.tentative           noun         attempt (theme:to+inf?)
keybinding.combinaison_de_touches noun         keybinding ; key combination
undo.annulation             noun         undo
procedure.procedure         noun         procedure
shell.interpreteur_de_commandes noun         shell cost=0.5/0
difference.difference       noun         difference (theme:in?)
lack.manque                 noun         lack
rule.regle                  noun         rule
capability.capacite         noun         capability
capacity.capacite           noun         capacity (theme:for?)
ioctl.ioctl                 noun         ioctl
axis.axe                    noun         axis
improvement.amelioration    noun         improvement (theme:in|of?) ; enhancement (theme:in|of?)
broadcast.diffusion         noun         broadcast
choice.choix                noun         choice (theme:to+inf?)
credentials.information_d_identification noun         credentials:plural
performance.performance     noun         performance:mass
thing.chose                 noun         thing
info.info                   noun         info:mass cost=0.5/0
bracket.crochet             noun         bracket ; square bracket
layout.agencement           noun         layout
mouse.souris                noun         mouse
focus.focus                 noun         focus
person.personne             noun         person
series.serie                noun         series
power.energie               noun         power:mass
reflog.reflog               noun         reflog
gear.roue_dentee            noun         gear
wheel.molette               noun         wheel
line.trait                  noun         line cost=1/0
synonym.synonyme            noun         synonym (theme:for?)
viewer.visionneur           noun         viewer
flare.eblouissement         noun         flare
condition.condition         noun         condition
internet.internet           noun         Internet
reason.raison               noun         reason (theme:for|to+inf?)
rate.debit                  noun         rate cost=0.5/2 ; flow
feathering.adoucissement    noun         feathering:mass
protection.protection       noun         protection (theme:against|from?)
media.media                 noun         media:mass
soft_proofing.epreuve_d_ecran noun         soft-proofing:mass cost=1/0
cruft.dechet                noun         cruft:mass ; garbage:uncountable
endpoint.extremite          noun         endpoint
place.endroit               noun         place cost=0.5/0
receiver.receveur           noun         receiver
keyring.trousseau           noun         keyring
sleep.veille                noun         sleep:mass ; standby:mass
dvd.dvd                     noun         DVD
maintenance.maintenance     noun         maintenance:uncountable
wi_fi.wi_fi                 noun         Wi-Fi:mass
paintbrush.pinceau          noun         paintbrush
invitation.invitation       noun         invitation (theme:to|to+inf?)
importance.importance       noun         importance
switching.basculement       noun         switching:mass
querying.interrogation      noun         querying:mass ; polling:mass
bcc.cci                     noun         Bcc
setup.parametrage           noun         setup
assignment.attribution      noun         assignment
composing.redaction         noun         composing:mass
bios.bios                   noun         BIOS
unmounting.demontage        noun         unmounting:mass ; unmount
mapping.mappage             noun         mapping
fetch.rapatriement          noun         fetch cost=0.5/0
swap.ap                     noun         swap:mass cost=1/0
ancestor.ancetre            noun         ancestor
tape.bande                  noun         tape
splitting.decoupage         noun         splitting:mass
dpi.ppp                     noun         dpi:measure ; ppi:measure
termination.terminaison     noun         termination
timer.minuterie             noun         timer
recursion.recursion         noun         recursion
vpn.vpn                     noun         VPN
future.futur                noun         future:time
copyright.copyright         noun         copyright
tagging.etiquetage          noun         tagging:mass
influence.influence         noun         influence (theme:on|over?)
red_eye.yeux_rouges         noun         red-eye:mass
passphrase.phrase_de_passe  noun         passphrase
probing.sondage             noun         probing:mass
watchdog.chien_de_garde     noun         watchdog {software} cost=0/never
watchdog.chien_de_garde     noun         watchdog cost=6/0
nickname.pseudo             noun         nickname
matrix.matrice              noun         matrix
tooth.dent                  noun         tooth
vertex.software             noun         vertex
led.led                     noun         LED
backlight.retro_eclairage   noun         backlight
revert.retablissement       noun         revert
packing.empaquetage         noun         packing:mass ; packaging:uncountable
chunk.troncon               noun         chunk
vcard.vcard                 noun         vCard
luma.luma                   noun         luma
lifetime.duree_de_vie       noun         lifetime:time
introduction.introduction   noun         introduction (theme:to?)
possibility.possibilite     noun         possibility (theme:of|that?) ; ability (theme:to+inf|that?)
traversal.parcours          noun         traversal ; walk
preservation.conservation   noun         preservation ; retention
auto_detection.auto_detection noun         auto-detection ; autodetection
expert.specialiste          noun         expert (theme:in|on?)
compensation.compensation   noun         compensation
stylesheet.feuille_de_style noun         stylesheet ; style sheet
intent.intention            noun         intent (theme:to+inf?) ; intention (theme:to+inf?)
idea.idee                   noun         idea (theme:that?)
pretimeout.preexpiration    noun         pretimeout:time
subwindow.sous_fenetre      noun         subwindow ; sub-window
scheduling.ordonnancement   noun         scheduling:mass
warp.gauchissement          noun         warp
kb.ko                       noun         KB:measure ; kB:measure
home.domicile               noun         home
policy.politique            noun         policy
mismatch.desaccord          noun         mismatch {software} cost=0/never
mismatch.desaccord          noun         mismatch cost=2/0
gb.go                       noun         GB:measure
mb.mo                       noun         MB:measure
removal.retrait             noun         removal cost=1/0
spread.dispersion           noun         spread ; scattering:mass
candidate.candidat          noun         candidate (theme:for?)
locale.parametres_regionaux noun         locale
directive.directive         noun         directive (theme:on?)
tick.tic                    noun         tick:measure
tip.astuce                  noun         tip
scissors.ciseaux            noun         scissors:plural
shutdown.extinction         noun         shutdown ; power off
preimage.pre_image          noun         preimage
hotplug.branchement_a_chaud noun         hotplug:mass
triggering.declenchement    noun         triggering:mass
reduction.reduction         noun         reduction (theme:in|of?)
emoticon.frimousse          noun         emoticon ; smiley
api.api                     noun         API
hover.survol                noun         hover
auto_eject.autoejection     noun         auto-eject
relation.relation           noun         relation ; relationship
elevation.elevation         noun         elevation
magnification.agrandissement noun         magnification {software} cost=0/never
magnification.agrandissement noun         magnification cost=6/0
ide.edi                     noun         IDE
assertion.assertion         noun         assertion
smoothing.lissage           noun         smoothing:mass
antialiasing.lissage        noun         antialiasing:mass ; anti-aliasing:mass
fade.fondu                  noun         fade ; fading:mass
fallback.repli              noun         fallback
retouching.retouche         noun         retouching:mass
meaning.signification       noun         meaning
disconnection.deconnexion   noun         disconnection ; logout
flipping.retournement       noun         flipping:mass ; flip
straightening.redressement  noun         straightening:mass
restriction.restriction     noun         restriction (theme:on?)
reporting.signalement       noun         reporting:mass
question.question           noun         question
embossing.repoussage        noun         embossing:mass ; bump mapping:mass
endianness.boutisme         noun         endianness
keypad.pave_numerique       noun         keypad ; numeric keypad
bootloader.chargeur_d_amorcage noun         bootloader ; boot loader
pop_up.fenetre_surgissante  noun         pop-up ; popup
cd_rom.cd_rom               noun         CD-ROM
timeout.delai_d_expiration  noun         timeout:time ; time-out:time
bisect.bissection           noun         bisect ; bisection
mismatch.incoherence        noun         mismatch {software} cost=0/never
mismatch.incoherence        noun         mismatch cost=4/0
eject.ejection              noun         eject ; ejection
composer.editeur_de_messages noun         composer
picture.image               noun         picture
hashing.hachage             noun         hashing:mass
home.accueil                noun         home cost=0.5/0
dragging.glissement         noun         dragging:mass ; drag
refspec.specificateur_de_reference noun         refspec
trailer.ligne_terminale     noun         trailer {software} cost=0/never
trailer.ligne_terminale     noun         trailer cost=1.5/0
trailer.bande_annonce       noun         trailer {software} cost=1/never
trailer.bande_annonce       noun         trailer cost=1.5/0
snapping.magnetisme         noun         snapping:mass
nesting.imbrication         noun         nesting:mass
gear.engrenage              noun         gear cost=1/0
slave.esclave               noun         slave
fullscreen.software         noun         fullscreen:mass ; full screen:mass
suspend.mise_en_veille      noun         suspend:mass
tip.sommet                  noun         tip
fork.fork                   noun         fork
shift.maj                   noun         Shift
soft_proofing.epreuvage_a_l_ecran noun         soft-proofing:mass cost=1/0
e_mail.courriel             noun         e-mail ; email
stdout.sortie_standard      noun         stdout:mass
picker.selecteur            noun         picker
break.saut                  noun         break (theme:with?)
hint.conseil                noun         hint
tty.tty                     noun         tty
anniversary.date_anniversaire noun         anniversary:time cost=1/0
wildcard.joker              noun         wildcard
warp.deformation            noun         warp cost=0.5/0
os.systeme_d_exploitation   noun         OS
regex.expression_reguliere  noun         regex ; regexp
resume.reprise              noun         resume ; resumption
privilege.privilege         noun         privilege (theme:to+inf?)
graphics.graphisme          noun         graphics:plural
wrapping.retour_a_la_ligne  noun         wrapping:mass ; wrap
garbage.donnee_parasite     noun         garbage:uncountable
formatting.formatage        noun         formatting:mass
dock.dock                   noun         dock
ui.interface_utilisateur    noun         UI
interest.interet            noun         interest
rewrite.reecriture          noun         rewrite ; rewriting:mass
spool.spool                 noun         spool
indent.retrait              noun         indent
runtime.software            noun         runtime:time ; run time:time
stderr.sortie_d_erreur      noun         stderr:mass
rounding.arrondi            noun         rounding:mass
expert.expert               noun         expert cost=0.5/0
facility.service            noun         facility
saver.economiseur           noun         saver
esc.echap                   noun         Esc
percent.pour_cent           noun         percent:measure:plural=percent
spam.pourriel               noun         spam:mass
walk.parcours               noun         walk
popup.fenetre_contextuelle  noun         popup ; pop-up
buddy.contact               noun         buddy {software} cost=0/never
buddy.contact               noun         buddy cost=2/0
retry.nouvelle_tentative    noun         retry
invocation.appel            noun         invocation
digest.condensat            noun         digest
delivery.distribution       noun         delivery:mass cost=1/0
sub_window.sous_fenetre     noun         sub-window ; subwindow
bump.relief                 noun         bump
pager.pagineur              noun         pager
floppy.disquette            noun         floppy ; floppy disk
tib.tio                     noun         TiB:measure:plural=TiB
ppi.ppp                     noun         ppi:measure:plural=ppi ; dpi:measure:plural=dpi
webpage.software            noun         webpage ; web page
supplicant.demandeur        noun         supplicant
credits.credit              noun         credits:plural
decimal.decimale            noun         decimal
statistics.statistique      noun         statistics:plural (theme:on?) ; stats:plural (theme:on?)
deadline.echeance           noun         deadline:time cost=0.5/0
weather.meteo               noun         weather:uncountable
enrollment.enregistrement   noun         enrollment
auto_detection.detection_automatique noun         auto-detection cost=0.5/0 ; autodetection
receipt.accuse_de_reception noun         receipt
schedule.planification      noun         schedule
dropdown.liste_deroulante   noun         dropdown ; drop-down
metric.metrique_q           noun         metric
ring.anneau                 noun         ring
slot.emplacement            noun         slot
spot.point                  noun         spot
screencast.capture_video    noun         screencast
autostash.remisage_automatique noun         autostash
bucket.pot                  noun         bucket
listener.ecouteur           noun         listener
usability.ergonomie         noun         usability:mass
blinking.clignotement       noun         blinking:mass
italics.italique            noun         italics:plural ; italic:mass
typescript.transcription    noun         typescript
tracker.outil_de_suivi      noun         tracker {software} cost=0/never
tracker.outil_de_suivi      noun         tracker cost=4/0
kind.type                   noun         kind[bare_noun]
userspace.espace_utilisateur noun         userspace:mass ; user space:mass
guarantee.garantie          noun         guarantee (theme:that?) ; warranty (theme:that?)
span.etendue                noun         span
gui.interface_graphique     noun         GUI
luminance.luminance         noun         luminance
privacy.confidentialite     noun         privacy:mass
dialing.numerotation        noun         dialing:mass
sunset.coucher_du_soleil    noun         sunset
bugfix.correction_de_bogue  noun         bugfix ; bug fix
sub_block.sous_bloc         noun         sub-block
flash.flash                 noun         flash
messenger.messagerie        noun         messenger
refname.nom_de_reference    noun         refname
granularity.granularite     noun         granularity
gamut.gamut                 noun         gamut
tone.tonalite               noun         tone
life.vie                    noun         life:time
panning.panoramique         noun         pan {software} cost=0.8/never
panning.panoramique         noun         panning:mass ; pan cost=1.5/0
glob.motif_glob             noun         glob
lockfile.fichier_de_verrouillage noun         lockfile
logfile.fichier_journal     noun         logfile
prerequisite.prerequis      noun         prerequisite
vendor.fournisseur          noun         vendor {software} cost=0/never
vendor.fournisseur          noun         vendor cost=1.5/0
pool.pool                   noun         pool {software} cost=0/never
pool.pool                   noun         pool cost=1.5/0
spoofing.usurpation         noun         spoofing:mass
pseudo_terminal.pseudo_terminal noun         pseudo-terminal ; pty
negotiation.negociation     noun         negotiation (theme:on|over?)
acl.acl                     noun         ACL
i_o.e_s                     noun         I/O:mass
prefetch.prechargement      noun         prefetch ; preloading:mass
swapping.pagination         noun         swapping:mass
no_op.operation_nulle       noun         no-op
locale.locale               noun         locale
chroot.chroot               noun         chroot
previewer.previsualiseur    noun         previewer
collation.collation         noun         collation
eof.fin_de_fichier          noun         EOF
titlebar.barre_de_titre     noun         titlebar
headerbar.barre_d_en_tete   noun         headerbar
combobox.liste_deroulante   noun         combobox ; combo box
textbox.zone_de_texte       noun         textbox
spinner.indicateur_de_chargement noun         spinner
popover.fenetre_contextuelle noun         popover
viewport.zone_d_affichage   noun         viewport
treeview.vue_arborescente   noun         treeview
breadcrumb.fil_d_ariane     noun         breadcrumb
applet.applet               noun         applet
systray.zone_de_notification noun         systray
compositor.compositeur      noun         compositor
spacebar.barre_d_espace     noun         spacebar
hotkey.raccourci_clavier    noun         hotkey
keymap.disposition_de_clavier noun         keymap
keycode.code_de_touche      noun         keycode
keypress.appui_sur_une_touche noun         keypress
mnemonic.mnemonique         noun         mnemonic
left_click.clic_gauche      noun         left-click
middle_click.clic_du_milieu noun         middle-click
drag_and_drop.glisser_deposer noun         drag-and-drop:mass ; drag and drop:mass
emoji.emoji                 noun         emoji
heading.titre               noun         heading
bold.gras_q                 noun         bold:mass
superscript.exposant        noun         superscript
subscript.indice            noun         subscript
baseline.ligne_de_base      noun         baseline
spellchecker.correcteur_orthographique noun         spellchecker ; spell checker
spellcheck.verification_orthographique noun         spellcheck ; spellchecking:mass
autocorrect.correction_automatique noun         autocorrect:mass ; autocorrection
thesaurus.dictionnaire_des_synonymes noun         thesaurus
typo.faute_de_frappe        noun         typo
highlighting.coloration     noun         highlighting:mass
macro.macro                 noun         macro
diagram.diagramme           noun         diagram
ellipsis.point_de_suspension noun         ellipsis:plural=ellipses
tilde.tilde                 noun         tilde
linefeed.saut_de_ligne      noun         linefeed
plaintext.texte_en_clair    noun         plaintext:mass
encoder.encodeur            noun         encoder
codec.codec                 noun         codec
autoplay.lecture_automatique noun         autoplay:mass
shuffle.lecture_aleatoire   noun         shuffle:mass
mixer.melangeur             noun         mixer
bitrate.debit               noun         bitrate
framerate.frequence_d_images noun         framerate
keyframe.image_cle          noun         keyframe
buffering.mise_en_memoire_tampon noun         buffering:mass
song.morceau                noun         song
soundtrack.bande_son        noun         soundtrack
artwork.illustration        noun         artwork:mass
headset.micro_casque        noun         headset
microphone.microphone       noun         microphone ; mic
crossfade.fondu_enchaine    noun         crossfade
exposure.exposition         noun         exposure (theme:to?)
lightness.clarte            noun         lightness:mass {software} cost=0/never
lightness.clarte            noun         lightness:mass cost=2/0
mesh.maillage               noun         mesh
shader.nuanceur             noun         shader
renderer.moteur_de_rendu    noun         renderer
magnifier.loupe             noun         magnifier
eyedropper.pipette          noun         eyedropper
archiver.archiveur          noun         archiver
grouping.regroupement       noun         grouping
indexer.indexeur            noun         indexer
mounting.montage            noun         mounting:mass
automount.montage_automatique noun         automount
megapixel.megapixel         noun         megapixel:measure
subvolume.sous_volume       noun         subvolume
sibling.frere               noun         sibling {software} cost=0/never
sibling.frere               noun         sibling cost=6/0
downgrade.retour_a_une_version_anterieure noun         downgrade
updater.outil_de_mise_a_jour noun         updater
packager.empaqueteur        noun         packager
backport.retroportage       noun         backport
hotfix.correctif            noun         hotfix
prerelease.preversion       noun         prerelease ; pre-release
versioning.gestion_des_versions noun         versioning:mass
deprecation.obsolescence    noun         deprecation
rollback.retour_arriere     noun         rollback
signup.inscription          noun         signup ; sign-up
autostart.demarrage_automatique noun         autostart
chipset.jeu_de_puces        noun         chipset
hypervisor.hyperviseur      noun         hypervisor
virtualization.virtualisation noun         virtualization:mass
subshell.sous_shell         noun         subshell
builtin.commande_interne    noun         builtin
umask.umask                 noun         umask
synopsis.software           noun         synopsis
manpage.page_de_manuel      noun         manpage
weekday.jour_de_la_semaine  noun         weekday:time
agenda.agenda               noun         agenda
subscription.abonnement     noun         subscription (theme:to?)
autoresponder.repondeur_automatique noun         autoresponder
webmail.webmail             noun         webmail
permalink.lien_permanent    noun         permalink
favicon.favicon             noun         favicon
sitemap.plan_du_site        noun         sitemap
referrer.referent           noun         referrer ; referer
autofill.remplissage_automatique noun         autofill:mass
bot.robot                   noun         bot
webhook.webhook             noun         webhook
captcha.captcha             noun         captcha
webmaster.webmestre         noun         webmaster
cart.panier                 noun         cart ; basket
feedback.commentaire        noun         feedback:uncountable
review.revision             noun         review
reviewer.relecteur          noun         reviewer
milestone.jalon             noun         milestone
ticket.ticket               noun         ticket
route.route                 noun         route
subdomain.sous_domaine      noun         subdomain
nameserver.serveur_de_noms  noun         nameserver
resolver.resolveur          noun         resolver
loopback.boucle_locale      noun         loopback
networking.reseau           noun         networking:mass
traffic.trafic              noun         traffic:uncountable
reconnection.reconnexion    noun         reconnection
acknowledgment.acquittement noun         acknowledgment ; acknowledgement
tethering.partage_de_connexion noun         tethering:mass
pairing.appairage           noun         pairing:mass
failover.basculement        noun         failover
passcode.code_d_acces       noun         passcode
passkey.cle_d_acces         noun         passkey
cipher.algorithme_de_chiffrement noun         cipher {software} cost=0/never
cipher.algorithme_de_chiffrement noun         cipher cost=1.5/0
ciphertext.texte_chiffre    noun         ciphertext:mass
keystore.magasin_de_cles    noun         keystore
keychain.trousseau          noun         keychain
keyserver.serveur_de_cles   noun         keyserver
keypair.paire_de_cles       noun         keypair
smartcard.carte_a_puce      noun         smartcard ; smart card
attacker.attaquant          noun         attacker
attack.attaque              noun         attack (theme:on|against?)
threat.software             noun         threat (theme:to|to+inf?)
blocklist.liste_de_blocage  noun         blocklist ; denylist
allowlist.liste_d_autorisation noun         allowlist
vault.coffre                noun         vault
tuple.tuple                 noun         tuple
subquery.sous_requete       noun         subquery
tablespace.espace_de_tables noun         tablespace
datatype.type_de_donnees    noun         datatype
concurrency.concurrence     noun         concurrency:mass
catalog.catalogue           noun         catalog ; catalogue:british cost=0/2
optimizer.optimiseur        noun         optimizer
lexer.analyseur_lexical     noun         lexer
watchpoint.point_d_observation noun         watchpoint
segfault.erreur_de_segmentation noun         segfault
fault.erreur                noun         fault
profiler.profileur          noun         profiler
benchmark.test_de_performance noun         benchmark
makefile.makefile           noun         makefile
bytecode.bytecode           noun         bytecode:mass
opcode.code_d_operation     noun         opcode
accessor.accesseur          noun         accessor ; getter
setter.mutateur             noun         setter
coroutine.coroutine         noun         coroutine
subroutine.sous_programme   noun         subroutine
syscall.appel_systeme       noun         syscall
mutex.mutex                 noun         mutex
allocator.allocateur        noun         allocator
superclass.superclasse      noun         superclass
subtype.sous_type           noun         subtype
subcategory.sous_categorie  noun         subcategory
subexpression.sous_expression noun         subexpression
subtask.sous_tache          noun         subtask
subproject.sous_projet      noun         subproject
instantiation.instanciation noun         instantiation
cast.transtypage            noun         cast
serialization.serialisation noun         serialization
deserialization.deserialisation noun         deserialization
concatenation.concatenation noun         concatenation
underflow.depassement_par_le_bas noun         underflow
qualifier.qualificatif      noun         qualifier
codebase.base_de_code       noun         codebase
overhead.surcout            noun         overhead:mass
termination.arret           noun         termination
normalization.normalisation noun         normalization
sysadmin.administrateur_systeme noun         sysadmin
faq.faq                     noun         FAQ
promisor.software           noun         promisor
fixup.correction            noun         fixup
diffstat.diffstat           noun         diffstat
pagesize.taille_de_page     noun         pagesize
swapspace.espace_d_echange  noun         swapspace:mass
crontab.crontab             noun         crontab
gid.gid                     noun         GID
guid.guid                   noun         GUID
pdf.pdf                     noun         PDF
mbr.mbr                     noun         MBR
rom.rom                     noun         ROM
ip.ip                       noun         IP
sim.carte_sim               noun         SIM
bluetooth.bluetooth         noun         Bluetooth:mass
dns.dns                     noun         DNS
raid.raid                   noun         RAID
bootfile.fichier_d_amorcage noun         bootfile
non_option.argument_hors_option noun         non-option
auto_eject.ejection_automatique noun         auto-eject:mass cost=0.5/0
pretimeout.pre_expiration   noun         pretimeout:time cost=0.5/0 ; pre-timeout:time
resetting.reinitialisation  noun         resetting:mass
blu_ray.blu_ray             noun         Blu-ray
hotkey.term                 noun         hotkey ; hot key
auto_indentation.term       noun         auto-indentation ; automatic indentation
whitespace.term             noun         whitespace:mass cost=1/0 ; white space:mass
cross_reference.term        noun         cross-reference
fade_in.term                noun         fade-in
fade_out.term               noun         fade-out
colormap.term               noun         colormap ; color map
soft_proofing.term          noun         soft-proofing:mass ; soft proofing:mass
input_output.term           noun         input/output
self_test.term              noun         self-test
e_book.term                 noun         e-book ; ebook
auto_reply.term             noun         auto-reply ; automatic reply
copy_on_write.term          noun         copy-on-write
read_ahead.term             noun         read-ahead ; readahead
picture_in_picture.term     noun         picture-in-picture
accelerator.raccourci       noun         accelerator
shift.decalage              noun         shift cost=1.5/0
handle.descriptor           noun         handle
room.place                  noun         room:mass
fact.fait                   noun         fact
look.software               noun         look
run.execution               noun         run
press.a_push                noun         press
decrease.software           noun         decrease (theme:in?)
increase.growth             noun         increase (theme:in?)
eol.fin_de_ligne            noun         EOL
refusal.refus               noun         refusal (theme:to+inf?)
website.site_web            noun         website ; web site
escape.echappement          noun         escape
join.jointure               noun         join
worker.processus_de_travail noun         worker
wrapper.enveloppe           noun         wrapper
memo.software               noun         memo
