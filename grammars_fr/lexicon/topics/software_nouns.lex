# Software nouns.
message.text                noun         message:masc (theme:à|que?)
change.modification         noun         modification:fem (theme:de|dans?) ; changement:masc (theme:de|dans?)
read.operation              noun         lecture:fem cost=1/0
adding.act                  noun         ajout:masc
saving.act                  noun         enregistrement:masc:mass {software} cost=0/never
saving.act                  noun         enregistrement:masc:mass cost=1.5/0 ; sauvegarde:fem:mass cost=1/0
time.software               noun         temps:masc:mass (theme:de+inf?) ; durée:fem:mass (theme:de+inf?) cost=1/0
time.occurrence             noun         fois:fem:time
write.operation             noun         écriture:fem
argument.parameter          noun         argument:masc (theme:que?) ; paramètre:masc (theme:que?)
move.displacement           noun         déplacement:masc {software} cost=0/never
move.displacement           noun         déplacement:masc cost=7.5/0
view.presentation           noun         vue:fem ; affichage:masc
start.startup               noun         démarrage:masc
key.identifier              noun         clé:fem (theme:de?) ; clef:fem (theme:de?)
remote.repository           noun         dépôt* distant*:masc ; distant:masc ; serveur* distant*:masc
tag.markup                  noun         balise:fem
check.verification          noun         vérification:fem ; contrôle:masc cost=1/0
calendar.schedule           noun         agenda:masc ; calendrier:masc
event.software              noun         évènement:masc ; événement:masc
patch.fix                   noun         patch:masc ; correctif:masc ; rustine:fem
rename.operation            noun         renommage:masc
root.superuser              noun         superutilisateur:masc ; root:masc
switch.option               noun         option:fem cost=1/0 ; commutateur:masc ; bascule:fem
entry.item                  noun         entrée:fem ; élément:masc cost=1/0
link.software               noun         lien:masc (theme:vers?)
mount.operation             noun         montage:masc
book.addresses              noun         carnet:masc {software} cost=0/never
book.addresses              noun         carnet:masc cost=5/0
sign.symbol                 noun         signe:masc (theme:que?)
fetch.operation             noun         récupération:fem ; rapatriement:masc
toggle.control              noun         bascule:fem ; interrupteur:masc
filename.name               noun         nom de fichier:masc ; nom du fichier:masc
control.software            noun         contrôle:masc (theme:sur?) ; commande:fem (theme:sur?) cost=1/0
conflict.software           noun         conflit:masc (theme:avec?)
request.query               noun         requête:fem (theme:de|de+inf?) ; demande:fem (theme:de|de+inf?)
store.storage               noun         stockage:masc ; magasin:masc
duplicate.a_copy            noun         doublon:masc
limit.bound                 noun         limite:fem (theme:à?)
fill.filling                noun         remplissage:masc
info.information            noun         information:fem:plural (theme:sur?) cost=1/0 ; information:fem:mass (theme:sur?) cost=1/0 ; info:fem:mass (theme:sur?)
email.software              noun         courriel:masc ; e-mail:masc ; message* électronique*:masc ; courrier* électronique*:masc
right.permission            noun         droit:masc (theme:de+inf|à?)
filesystem.storage          noun         système de fichiers:masc
rebase.operation            noun         rebasage:masc
publishing.act              noun         publication:fem:mass cost=1/0
pane.panel                  noun         volet:masc {software} cost=0.8/never
pane.panel                  noun         panneau:masc ; volet:masc cost=7.5/0
cpu.processor               noun         processeur:masc ; CPU:masc
max.upper_limit             noun         maximum:masc cost=0.5/0 ; max:masc
report.software             noun         rapport:masc (theme:sur?)
stroke.software             noun         tracé:masc ; trait:masc cost=0.5/0 ; coup de pinceau:masc
url.address                 noun         URL:fem
reference.pointer           noun         référence:fem (theme:à|vers?)
connection.software         noun         connexion:fem (theme:à|vers?)
fix.correction              noun         correction:fem (theme:de|pour?) ; correctif:masc (theme:pour?)
map.table                   noun         table de correspondance:fem ; table:fem cost=1/0
click_drag.gesture          noun         cliquer-glisser:masc
pid.process_id              noun         PID:masc
restore.operation           noun         restauration:fem
share.resource              noun         partage:masc cost=0.5/0
uri.address                 noun         URI:masc
login.name                  noun         identifiant:masc ; nom d'utilisateur:masc
junk.spam                   noun         pourriel:masc:mass ; courrier* indésirable*:masc:mass
place.software_2            noun         emplacement:masc cost=1/0 ; endroit:masc ; place:fem
receiving.act               noun         réception:fem:mass {software} cost=0/never
receiving.act               noun         réception:fem:mass cost=1.5/0
override.redefinition       noun         redéfinition:fem ; dérogation:fem ; surcharge:fem
swap.space                  noun         espace d'échange:masc:mass ; swap:masc:mass ; échange:masc:mass cost=1/0
sort.ordering               noun         tri:masc
symlink.link                noun         lien* symbolique*:masc (theme:vers?)
bottom.lower_part           noun         bas:masc
guide.line                  noun         guide:masc
html.markup                 noun         HTML:masc:mass
upstream.branch             noun         branche amont:fem ; amont:masc
permission.right            noun         autorisation:fem (theme:de+inf|pour?) {software} cost=1.6/never
permission.right            noun         permission:fem (theme:de+inf|pour?) ; droit:masc (theme:de+inf|pour?) cost=1/0 ; autorisation:fem (theme:de+inf|pour?) cost=1.5/0
commit_graph.file           noun         graphe de commits:masc ; graphe de commit:masc
forwarding.act              noun         transfert:masc:mass cost=1/0 ; redirection:fem:mass cost=0.5/0
progress.software           noun         progression:fem:mass ; avancement:masc:mass
quote.mark                  noun         guillemet:masc
float.number                noun         flottant:masc ; nombre à virgule flottante:masc
paste.operation             noun         collage:masc
abort.stopping              noun         abandon:masc {software} cost=0/never
abort.stopping              noun         abandon:masc cost=7.5/0 ; interruption:fem cost=0.5/0
transform.operation         noun         transformation:fem cost=1/0
uuid.identifier             noun         UUID:masc
rgb.colors                  noun         RVB:masc:mass
refresh.updating            noun         actualisation:fem ; rafraîchissement:masc
detail.particular           noun         détail:masc (theme:sur?)
revert.operation            noun         annulation:fem cost=0.5/0 ; rétablissement:masc
blob.object                 noun         blob:masc
stash.saved_changes         noun         remisage:masc ; remise:fem cost=1/0
child.descendant            noun         enfant:masc ; fils:masc cost=1/0
flush.operation             noun         vidage:masc
crop.trimming               noun         rognage:masc ; recadrage:masc
overwrite.operation         noun         écrasement:masc:mass
count.software              noun         nombre:masc cost=1/0 ; décompte:masc ; compteur:masc ; compte:masc cost=1/0
split.software_2            noun         division:fem ; découpage:masc
bundle.package              noun         colis:masc ; paquet:masc cost=1/0 ; lot:masc
way.software                noun         façon:fem (theme:de+inf|de?) ; manière:fem (theme:de+inf|de?) ; moyen:masc (theme:de+inf|de?)
call.invocation             noun         appel:masc (theme:à|de?)
boot.software               noun         amorçage:masc ; démarrage:masc cost=0.5/0
web.software                noun         Web:masc
resolution.detail           noun         résolution:fem:mass (theme:sur?) ; définition:fem:mass (theme:sur?)
trust.software              noun         confiance:fem:mass (theme:dans|en?)
uid.user_id                 noun         UID:masc
highlight.marking           noun         mise en évidence:fem:mass ; surbrillance:fem:mass ; coloration:fem:mass
highlights.bright_tones     noun         hautes lumières:fem:plural ; tons clairs:masc:plural
dynamics.brush              noun         dynamique:fem:singular
workday.software            noun         jour* ouvré*:masc:time ; jour* ouvrable*:masc:time ; journée de travail:fem:time
reload.operation            noun         rechargement:masc
token.lexeme                noun         symbole:masc cost=1/0 ; lexème:masc
seek.operation              noun         déplacement:masc {software} cost=1.8/never
seek.operation              noun         positionnement:masc ; déplacement:masc cost=1.5/0
power.software              noun         alimentation:fem:mass {software} cost=0/never
power.software              noun         alimentation:fem:mass cost=7.5/0 ; énergie:fem:mass cost=1/0
conversion.software         noun         conversion:fem (theme:en|vers?)
comment.software            noun         commentaire:masc (theme:sur?)
cherry_pick.operation       noun         picorage:masc
failure.not_succeeding      noun         échec:masc (theme:de+inf?)
right_click.a_press         noun         clic* droit*:masc
double_click.a_press        noun         double-clic:masc ; double clic:masc
mail.email                  noun         courriel:masc:mass ; courrier:masc:mass ; message:masc:mass
ref.reference               noun         référence:fem cost=1/0 ; réf:fem
config.configuration        noun         configuration:fem ; config:fem
analysis.analyse            noun         analyse:fem cost=1/0
checkpoint.point_de_controle noun         point de contrôle:masc
hotspot.point_d_acces       noun         point d'accès:masc
registration.enregistrement noun         inscription:fem {software} cost=0.8/never
registration.enregistrement noun         enregistrement:masc {software} cost=1/never
registration.enregistrement noun         enregistrement:masc cost=1.5/0 ; inscription:fem cost=7.5/0
change.changement           noun         changement:masc
checkout.extraction         noun         extraction:fem
graph.graphe                noun         graphe:masc
newline.retour_a_la_ligne   noun         retour à la ligne:masc ; saut de ligne:masc
trigger.action_differee     noun         action* différée*:fem ; déclencheur:masc
getting.obtention           noun         obtention:fem:mass
delay.delai                 noun         délai:masc:time {software} cost=0/never
delay.delai                 noun         délai:masc:time cost=1.5/0
hash.empreinte              noun         empreinte:fem {software} cost=0/never
hash.empreinte              noun         empreinte:fem cost=1.5/0 ; hachage:masc
cd.cd                       noun         CD:masc
way.maniere                 noun         manière:fem ; façon:fem
strategy.strategie          noun         stratégie:fem (theme:pour+inf?)
thread.software             noun         discussion:fem (theme:sur?) cost=1/0
attempt.tentative           noun         tentative:fem (theme:de+inf?) ; essai:masc (theme:de+inf?) cost=1/0
keybinding.combinaison_de_touches noun         combinaison de touches:fem
undo.annulation             noun         annulation:fem
procedure.procedure         noun         procédure:fem
shell.interpreteur_de_commandes noun         interpréteur de commandes:masc ; shell:masc
difference.difference       noun         différence:fem (theme:de?)
lack.manque                 noun         manque:masc
rule.regle                  noun         règle:fem
capability.capacite         noun         capacité:fem:mass
capacity.capacite           noun         capacité:fem:mass (theme:de?) cost=0.5/0
ioctl.ioctl                 noun         ioctl:masc
axis.axe                    noun         axe:masc
improvement.amelioration    noun         amélioration:fem (theme:de?)
broadcast.diffusion         noun         diffusion:fem
choice.choix                noun         choix:masc (theme:de+inf?)
credentials.information_d_identification noun         information* d'identification:fem:plural ; identifiant:masc:plural cost=1/0
performance.performance     noun         performance:fem:plural ; performance:fem:mass
thing.chose                 noun         chose:fem
info.info                   noun         info:fem:mass
bracket.crochet             noun         crochet:masc cost=0.5/0
layout.agencement           noun         agencement:masc ; disposition:fem
mouse.souris                noun         souris:fem
focus.focus                 noun         focus:masc
person.personne             noun         personne:fem
series.serie                noun         série:fem
power.energie               noun         alimentation:fem:mass {software} cost=0.8/never
power.energie               noun         énergie:fem:mass cost=1/0 ; alimentation:fem:mass cost=7.5/0
reflog.reflog               noun         reflog:masc ; journal des références:masc
gear.roue_dentee            noun         roue* dentée*:fem
wheel.molette               noun         molette:fem ; roue:fem
line.trait                  noun         trait:masc
synonym.synonyme            noun         synonyme:masc (theme:de?)
viewer.visionneur           noun         visionneur:masc cost=0/3 ; visionneuse:fem cost=0/3 ; visualiseur:masc
flare.eblouissement         noun         éblouissement:masc
condition.condition         noun         condition:fem
internet.internet           noun         Internet:masc
reason.raison               noun         raison:fem (theme:de|de+inf?)
rate.debit                  noun         débit:masc:mass
feathering.adoucissement    noun         adoucissement:masc:mass
protection.protection       noun         protection:fem (theme:contre?)
media.media                 noun         média:masc:mass
soft_proofing.epreuve_d_ecran noun         épreuve d'écran:fem:mass
cruft.dechet                noun         déchet:masc:plural
endpoint.extremite          noun         extrémité:fem {software} cost=0/never
endpoint.extremite          noun         extrémité:fem cost=7.5/0
place.endroit               noun         endroit:masc ; lieu:masc cost=0.5/0
receiver.receveur           noun         receveur:masc ; récepteur:masc
keyring.trousseau           noun         trousseau:masc ; trousseau de clés:masc
sleep.veille                noun         veille:fem:mass
dvd.dvd                     noun         DVD:masc
maintenance.maintenance     noun         maintenance:fem:mass
wi_fi.wi_fi                 noun         Wi-Fi:masc:mass
paintbrush.pinceau          noun         pinceau:masc
invitation.invitation       noun         invitation:fem (theme:à|à+inf?)
importance.importance       noun         importance:fem:mass
switching.basculement       noun         basculement:masc:mass
querying.interrogation      noun         interrogation:fem:mass
bcc.cci                     noun         Cci:masc
setup.parametrage           noun         paramétrage:masc
assignment.attribution      noun         attribution:fem ; affectation:fem
composing.redaction         noun         rédaction:fem:mass
bios.bios                   noun         BIOS:masc
unmounting.demontage        noun         démontage:masc:mass
mapping.mappage             noun         mappage:masc
fetch.rapatriement          noun         rapatriement:masc
swap.ap                     noun         swap:masc:mass
ancestor.ancetre            noun         ancêtre:masc
tape.bande                  noun         bande:fem {software} cost=0/never
tape.bande                  noun         bande:fem cost=5/0 ; cassette:fem
splitting.decoupage         noun         découpage:masc:mass
dpi.ppp                     noun         ppp:masc:measure cost=0.5/0
termination.terminaison     noun         terminaison:fem
timer.minuterie             noun         minuterie:fem ; minuteur:masc
recursion.recursion         noun         récursion:fem ; récursivité:fem
vpn.vpn                     noun         VPN:masc
future.futur                noun         futur:masc:time
copyright.copyright         noun         copyright:masc ; droit d'auteur:masc
tagging.etiquetage          noun         étiquetage:masc:mass
influence.influence         noun         influence:fem (theme:sur?)
red_eye.yeux_rouges         noun         yeux rouges:masc:plural
passphrase.phrase_de_passe  noun         phrase de passe:fem ; phrase* secrète*:fem
probing.sondage             noun         sondage:masc:mass cost=1/0
watchdog.chien_de_garde     noun         watchdog:masc ; chien de garde:masc
nickname.pseudo             noun         pseudo:masc ; pseudonyme:masc cost=1/0
matrix.matrice              noun         matrice:fem
tooth.dent                  noun         dent:fem
vertex.software             noun         sommet:masc cost=1/0
led.led                     noun         LED:fem
backlight.retro_eclairage   noun         rétro-éclairage:masc ; rétroéclairage:masc
revert.retablissement       noun         rétablissement:masc
packing.empaquetage         noun         empaquetage:masc:mass
chunk.troncon               noun         tronçon:masc
vcard.vcard                 noun         vCard:fem
luma.luma                   noun         luma:fem:mass
lifetime.duree_de_vie       noun         durée de vie:fem:time
introduction.introduction   noun         introduction:fem (theme:à?)
possibility.possibilite     noun         possibilité:fem (theme:de+inf|que+subj?)
traversal.parcours          noun         parcours:masc {software} cost=0.5/never
traversal.parcours          noun         parcours:masc cost=7.5/0
preservation.conservation   noun         conservation:fem
auto_detection.auto_detection noun         auto-détection:fem ; détection* automatique*:fem
expert.specialiste          noun         spécialiste:either (theme:en?) ; expert:male (theme:en?) ; experte:female (theme:en?)
compensation.compensation   noun         compensation:fem
stylesheet.feuille_de_style noun         feuille de style:fem
intent.intention            noun         intention:fem (theme:de+inf?) cost=1/0
idea.idee                   noun         idée:fem (theme:que?)
pretimeout.preexpiration    noun         préexpiration:fem:time
subwindow.sous_fenetre      noun         sous-fenêtre:fem cost=0.5/0
scheduling.ordonnancement   noun         ordonnancement:masc:mass ; planification:fem:mass
warp.gauchissement          noun         gauchissement:masc
kb.ko                       noun         Ko:masc:measure ; ko:masc:measure
home.domicile               noun         domicile:masc
policy.politique            noun         politique:fem
mismatch.desaccord          noun         désaccord:masc ; non-concordance:fem
gb.go                       noun         Go:masc:measure
mb.mo                       noun         Mo:masc:measure
removal.retrait             noun         retrait:masc {software} cost=0/never
removal.retrait             noun         retrait:masc cost=7.5/0
spread.dispersion           noun         dispersion:fem:mass
candidate.candidat          noun         candidat:masc (theme:à?)
locale.parametres_regionaux noun         paramètres régionaux:masc:plural ; locale:fem
directive.directive         noun         directive:fem (theme:sur?)
tick.tic                    noun         tic:masc:measure
tip.astuce                  noun         astuce:fem
scissors.ciseaux            noun         ciseaux:masc:plural
shutdown.extinction         noun         extinction:fem
preimage.pre_image          noun         pré-image:fem
hotplug.branchement_a_chaud noun         branchement à chaud:masc:mass
triggering.declenchement    noun         déclenchement:masc:mass
reduction.reduction         noun         réduction:fem (theme:de?)
emoticon.frimousse          noun         frimousse:fem ; émoticône:fem
api.api                     noun         API:fem
hover.survol                noun         survol:masc
auto_eject.autoejection     noun         autoéjection:fem
relation.relation           noun         relation:fem
elevation.elevation         noun         élévation:fem:mass
magnification.agrandissement noun         agrandissement:masc
ide.edi                     noun         EDI:masc
assertion.assertion         noun         assertion:fem
smoothing.lissage           noun         lissage:masc:mass
antialiasing.lissage        noun         lissage:masc:mass cost=0.5/0 ; anticrénelage:masc:mass
fade.fondu                  noun         fondu:masc ; estompement:masc
fallback.repli              noun         repli:masc ; solution de repli:fem
retouching.retouche         noun         retouche:fem:mass
meaning.signification       noun         signification:fem
disconnection.deconnexion   noun         déconnexion:fem
flipping.retournement       noun         retournement:masc:mass
straightening.redressement  noun         redressement:masc:mass
restriction.restriction     noun         restriction:fem (theme:à?)
reporting.signalement       noun         signalement:masc:mass
question.question           noun         question:fem
embossing.repoussage        noun         repoussage:masc:mass
endianness.boutisme         noun         boutisme:masc:mass
keypad.pave_numerique       noun         pavé* numérique*:masc
bootloader.chargeur_d_amorcage noun         chargeur d'amorçage:masc
pop_up.fenetre_surgissante  noun         fenêtre* surgissante*:fem
cd_rom.cd_rom               noun         CD-ROM:masc ; cédérom:masc
timeout.delai_d_expiration  noun         délai d'expiration:masc:time ; délai d'attente:masc:time ; expiration:fem:time
bisect.bissection           noun         bissection:fem
mismatch.incoherence        noun         incohérence:fem ; non-correspondance:fem ; désaccord:masc
eject.ejection              noun         éjection:fem
composer.editeur_de_messages noun         éditeur de messages:masc ; compositeur:masc
picture.image               noun         image:fem {software} cost=1/never
picture.image               noun         photo:fem {software} cost=1.8/never
picture.image               noun         image:fem cost=3.5/0 ; photo:fem cost=3.5/1
hashing.hachage             noun         hachage:masc:mass cost=0.5/0
home.accueil                noun         accueil:masc
dragging.glissement         noun         glissement:masc:mass
refspec.specificateur_de_reference noun         spécificateur de référence:masc
trailer.ligne_terminale     noun         ligne* terminale*:fem
trailer.bande_annonce       noun         bande-annonce:plural=bandes-annonces:fem
snapping.magnetisme         noun         magnétisme:masc:mass ; alignement:masc:mass
nesting.imbrication         noun         imbrication:fem:mass
gear.engrenage              noun         engrenage:masc ; roue* dentée*:fem
slave.esclave               noun         esclave:masc
fullscreen.software         noun         plein* écran*:masc:mass
suspend.mise_en_veille      noun         mise en veille:fem:mass
tip.sommet                  noun         sommet:masc cost=5/0
fork.fork                   noun         fork:masc
shift.maj                   noun         Maj:fem
soft_proofing.epreuvage_a_l_ecran noun         épreuvage à l'écran:masc:mass
e_mail.courriel             noun         courriel:masc cost=1/0 ; e-mail:masc
stdout.sortie_standard      noun         sortie standard:fem:mass ; stdout:masc:mass
picker.selecteur            noun         sélecteur:masc ; pipette:fem
break.saut                  noun         saut:masc (theme:avec?) ; rupture:fem (theme:avec?)
hint.conseil                noun         conseil:masc ; indice:masc cost=0.5/0 ; astuce:fem
tty.tty                     noun         tty:masc ; terminal:masc cost=1/0
anniversary.date_anniversaire noun         date anniversaire:fem:time ; anniversaire:masc:time
wildcard.joker              noun         joker:masc ; caractère* générique*:masc
warp.deformation            noun         déformation:fem ; gauchissement:masc
os.systeme_d_exploitation   noun         système d'exploitation:masc ; OS:masc
regex.expression_reguliere  noun         expression* régulière*:fem cost=1/0 ; expression* rationnelle*:fem cost=0.5/0
resume.reprise              noun         reprise:fem
privilege.privilege         noun         privilège:masc (theme:de+inf?)
graphics.graphisme          noun         graphisme:masc ; graphique:masc
wrapping.retour_a_la_ligne  noun         retour à la ligne:masc:mass cost=0.5/0 ; renvoi à la ligne:masc:mass
garbage.donnee_parasite     noun         donnée* parasite*:fem:plural ; déchet:masc:plural
formatting.formatage        noun         formatage:masc:mass ; mise en forme:fem:mass
dock.dock                   noun         dock:masc ; fenêtre* ancrable*:fem
ui.interface_utilisateur    noun         interface utilisateur:fem
interest.interet            noun         intérêt:masc
rewrite.reecriture          noun         réécriture:fem
spool.spool                 noun         spool:masc
indent.retrait              noun         retrait:masc:mass {software} cost=0/never
indent.retrait              noun         retrait:masc:mass cost=1.5/0 ; indentation:fem:mass
runtime.software            noun         exécution:fem:time ; environnement d'exécution:masc:time
stderr.sortie_d_erreur      noun         sortie d'erreur:fem:mass ; stderr:masc:mass
rounding.arrondi            noun         arrondi:masc:mass
expert.expert               noun         expert:male ; experte:female
facility.service            noun         service:masc cost=1/0 ; fonctionnalité:fem cost=1/0
saver.economiseur           noun         économiseur:masc
esc.echap                   noun         Échap:fem
percent.pour_cent           noun         pour cent:masc:measure ; pourcentage:masc:measure cost=1/0
spam.pourriel               noun         pourriel:masc:mass cost=1/0 ; spam:masc:mass ; courrier* indésirable*:masc:mass
walk.parcours               noun         parcours:masc {software} cost=1/never
walk.parcours               noun         parcours:masc cost=7.5/0
popup.fenetre_contextuelle  noun         fenêtre* contextuelle*:fem ; fenêtre* surgissante*:fem
buddy.contact               noun         contact:masc cost=1/0
retry.nouvelle_tentative    noun         nouvelle* tentative*:fem
invocation.appel            noun         appel:masc cost=0.5/0 ; invocation:fem
digest.condensat            noun         empreinte:fem {software} cost=1.8/never
digest.condensat            noun         condensat:masc ; empreinte:fem cost=1.5/0 ; résumé:masc
delivery.distribution       noun         distribution:fem ; livraison:fem
sub_window.sous_fenetre     noun         sous-fenêtre:fem
bump.relief                 noun         relief:masc:mass
pager.pagineur              noun         pagineur:masc
floppy.disquette            noun         disquette:fem
tib.tio                     noun         Tio:masc:measure:plural=Tio
ppi.ppp                     noun         ppp:masc:measure:plural=ppp
webpage.software            noun         page Web:fem
supplicant.demandeur        noun         demandeur:masc
credits.credit              noun         crédit:masc:plural cost=1/0 ; remerciement:masc:plural
decimal.decimale            noun         décimale:fem
statistics.statistique      noun         statistique:fem:plural (theme:sur?)
deadline.echeance           noun         échéance:fem:time cost=1/0 ; date limite:fem:time
weather.meteo               noun         météo:fem:mass
enrollment.enregistrement   noun         inscription:fem {software} cost=0.8/never
enrollment.enregistrement   noun         enregistrement:masc {software} cost=1/never
enrollment.enregistrement   noun         enregistrement:masc cost=1.5/0 ; inscription:fem cost=1.5/0
auto_detection.detection_automatique noun         détection* automatique*:fem ; auto-détection:fem
receipt.accuse_de_reception noun         accusé de réception:masc ; reçu:masc
schedule.planification      noun         planification:fem cost=0.5/0 ; planning:masc
dropdown.liste_deroulante   noun         liste* déroulante*:fem
metric.metrique_q           noun         métrique:fem:mass
ring.anneau                 noun         anneau:masc
slot.emplacement            noun         emplacement:masc cost=1/0
spot.point                  noun         point:masc cost=1/0 ; tache:fem
screencast.capture_video    noun         capture vidéo:fem
autostash.remisage_automatique noun         remisage* automatique*:masc
bucket.pot                  noun         pot:masc ; compartiment:masc
listener.ecouteur           noun         écouteur:masc
usability.ergonomie         noun         ergonomie:fem:mass ; utilisabilité:fem:mass
blinking.clignotement       noun         clignotement:masc:mass
italics.italique            noun         italique:masc:mass:singular
typescript.transcription    noun         transcription:fem
tracker.outil_de_suivi      noun         outil de suivi:masc ; pisteur:masc
kind.type                   noun         type:masc cost=1/0 ; sorte:fem
userspace.espace_utilisateur noun         espace utilisateur:masc:mass
guarantee.garantie          noun         garantie:fem (theme:que?)
span.etendue                noun         étendue:fem:mass
gui.interface_graphique     noun         interface* graphique*:fem
luminance.luminance         noun         luminance:fem:mass
privacy.confidentialite     noun         confidentialité:fem:mass ; vie* privée*:fem:mass
dialing.numerotation        noun         numérotation:fem:mass
sunset.coucher_du_soleil    noun         coucher du soleil:masc
bugfix.correction_de_bogue  noun         correction de bogue:fem cost=0.5/0 ; correctif:masc
sub_block.sous_bloc         noun         sous-bloc:masc
flash.flash                 noun         flash:masc
messenger.messagerie        noun         messagerie:fem
refname.nom_de_reference    noun         nom de référence:masc
granularity.granularite     noun         granularité:fem:mass
gamut.gamut                 noun         gamut:masc:mass
tone.tonalite               noun         tonalité:fem:mass ; ton:masc:mass
life.vie                    noun         vie:fem:time
panning.panoramique         noun         panoramique:masc:mass
glob.motif_glob             noun         motif glob:masc
lockfile.fichier_de_verrouillage noun         fichier de verrouillage:masc ; fichier verrou:masc
logfile.fichier_journal     noun         fichier journal:masc cost=1/0
prerequisite.prerequis      noun         prérequis:masc
vendor.fournisseur          noun         fournisseur:masc cost=1/0 ; fabricant:masc ; constructeur:masc
pool.pool                   noun         pool:masc ; réserve:fem cost=1/0
spoofing.usurpation         noun         usurpation:fem:mass
pseudo_terminal.pseudo_terminal noun         pseudo-terminal:masc
negotiation.negociation     noun         négociation:fem (theme:sur?)
acl.acl                     noun         ACL:fem
i_o.e_s                     noun         E/S:fem:mass ; entrée-sortie:plural=entrées-sorties:fem:mass
prefetch.prechargement      noun         préchargement:masc
swapping.pagination         noun         pagination:fem:mass ; échange:masc:mass cost=1/0
no_op.operation_nulle       noun         opération* nulle*:fem
locale.locale               noun         locale:fem ; paramètre* régional*:masc:plural
chroot.chroot               noun         chroot:masc
previewer.previsualiseur    noun         prévisualiseur:masc
collation.collation         noun         collation:fem ; interclassement:masc ; assemblage:masc
eof.fin_de_fichier          noun         fin de fichier:fem cost=1/0 ; EOF:masc
titlebar.barre_de_titre     noun         barre de titre:fem
headerbar.barre_d_en_tete   noun         barre d'en-tête:fem
combobox.liste_deroulante   noun         liste* déroulante*:fem
textbox.zone_de_texte       noun         zone de texte:fem
spinner.indicateur_de_chargement noun         indicateur de chargement:masc
popover.fenetre_contextuelle noun         fenêtre* contextuelle*:fem
viewport.zone_d_affichage   noun         zone d'affichage:fem
treeview.vue_arborescente   noun         vue* arborescente*:fem
breadcrumb.fil_d_ariane     noun         fil d'Ariane:masc
applet.applet               noun         applet:masc ; appliquette:fem
systray.zone_de_notification noun         zone de notification:fem
compositor.compositeur      noun         compositeur:masc
spacebar.barre_d_espace     noun         barre d'espace:fem
hotkey.raccourci_clavier    noun         raccourci clavier:masc cost=1/0
keymap.disposition_de_clavier noun         disposition de clavier:fem
keycode.code_de_touche      noun         code de touche:masc
keypress.appui_sur_une_touche noun         appui sur une touche:masc
mnemonic.mnemonique         noun         mnémonique:masc
left_click.clic_gauche      noun         clic* gauche*:masc
middle_click.clic_du_milieu noun         clic du milieu:masc
drag_and_drop.glisser_deposer noun         glisser-déposer:masc:mass
emoji.emoji                 noun         émoji:masc
heading.titre               noun         titre:masc cost=1/0 ; en-tête:masc cost=1/0
bold.gras_q                 noun         gras:masc:mass
superscript.exposant        noun         exposant:masc
subscript.indice            noun         indice:masc cost=1/0
baseline.ligne_de_base      noun         ligne de base:fem
spellchecker.correcteur_orthographique noun         correcteur* orthographique*:masc
spellcheck.verification_orthographique noun         vérification* orthographique*:fem cost=0.5/0
autocorrect.correction_automatique noun         correction* automatique*:fem:mass
thesaurus.dictionnaire_des_synonymes noun         dictionnaire des synonymes:masc
typo.faute_de_frappe        noun         faute de frappe:fem
highlighting.coloration     noun         coloration:fem:mass ; mise en évidence:fem:mass ; surlignage:masc:mass
macro.macro                 noun         macro:fem
diagram.diagramme           noun         diagramme:masc ; schéma:masc cost=1/0
ellipsis.point_de_suspension noun         point de suspension:masc:plural
tilde.tilde                 noun         tilde:masc
linefeed.saut_de_ligne      noun         saut de ligne:masc cost=1/0
plaintext.texte_en_clair    noun         texte en clair:masc:mass ; texte* brut*:masc:mass
encoder.encodeur            noun         encodeur:masc ; codeur:masc
codec.codec                 noun         codec:masc
autoplay.lecture_automatique noun         lecture* automatique*:fem:mass
shuffle.lecture_aleatoire   noun         lecture* aléatoire*:fem:mass
mixer.melangeur             noun         mélangeur:masc ; table de mixage:fem
bitrate.debit               noun         débit:masc:mass {software} cost=1/never
bitrate.debit               noun         débit:masc:mass cost=1.5/0 ; débit* binaire*:masc:mass
framerate.frequence_d_images noun         fréquence d'images:fem:mass
keyframe.image_cle          noun         image* clé*:fem
buffering.mise_en_memoire_tampon noun         mise en mémoire tampon:fem:mass
song.morceau                noun         morceau:masc ; chanson:fem
soundtrack.bande_son        noun         bande-son:fem
artwork.illustration        noun         illustration:fem:mass cost=1/0 ; pochette:fem:mass
headset.micro_casque        noun         casque:masc {software} cost=0.8/never
headset.micro_casque        noun         micro-casque:masc ; casque:masc cost=1.5/0
microphone.microphone       noun         microphone:masc ; micro:masc
crossfade.fondu_enchaine    noun         fondu* enchaîné*:masc
exposure.exposition         noun         exposition:fem:mass (theme:à?)
lightness.clarte            noun         clarté:fem:mass ; luminosité:fem:mass cost=1/0
mesh.maillage               noun         maillage:masc
shader.nuanceur             noun         nuanceur:masc ; shader:masc
renderer.moteur_de_rendu    noun         moteur de rendu:masc
magnifier.loupe             noun         loupe:fem
eyedropper.pipette          noun         pipette:fem cost=1/0
archiver.archiveur          noun         archiveur:masc
grouping.regroupement       noun         regroupement:masc
indexer.indexeur            noun         indexeur:masc
mounting.montage            noun         montage:masc:mass cost=1/0
automount.montage_automatique noun         montage* automatique*:masc
megapixel.megapixel         noun         mégapixel:masc:measure
subvolume.sous_volume       noun         sous-volume:masc
sibling.frere               noun         frère:masc cost=1/0
downgrade.retour_a_une_version_anterieure noun         retour à une version antérieure:masc
updater.outil_de_mise_a_jour noun         outil de mise à jour:masc
packager.empaqueteur        noun         empaqueteur:masc
backport.retroportage       noun         rétroportage:masc
hotfix.correctif            noun         correctif:masc
prerelease.preversion       noun         préversion:fem
versioning.gestion_des_versions noun         gestion des versions:fem:mass ; versionnage:masc:mass
deprecation.obsolescence    noun         obsolescence:fem ; dépréciation:fem
rollback.retour_arriere     noun         retour arrière:masc cost=1/0 ; annulation:fem cost=1/0
signup.inscription          noun         inscription:fem {software} cost=1/never
signup.inscription          noun         inscription:fem cost=1.5/0
autostart.demarrage_automatique noun         démarrage* automatique*:masc
chipset.jeu_de_puces        noun         jeu de puces:masc ; chipset:masc
hypervisor.hyperviseur      noun         hyperviseur:masc
virtualization.virtualisation noun         virtualisation:fem:mass
subshell.sous_shell         noun         sous-shell:masc ; sous-interpréteur:masc
builtin.commande_interne    noun         commande* interne*:fem
umask.umask                 noun         umask:masc
synopsis.software           noun         synopsis:masc
manpage.page_de_manuel      noun         page de manuel:fem
weekday.jour_de_la_semaine  noun         jour de la semaine:masc:time
agenda.agenda               noun         agenda:masc cost=1/0
subscription.abonnement     noun         abonnement:masc (theme:à?)
autoresponder.repondeur_automatique noun         répondeur* automatique*:masc
webmail.webmail             noun         webmail:masc
permalink.lien_permanent    noun         lien* permanent*:masc ; permalien:masc
favicon.favicon             noun         favicon:masc
sitemap.plan_du_site        noun         plan du site:masc
referrer.referent           noun         référent:masc
autofill.remplissage_automatique noun         remplissage* automatique*:masc:mass
bot.robot                   noun         robot:masc {software} cost=0/never
bot.robot                   noun         robot:masc cost=7.5/0 ; bot:masc
webhook.webhook             noun         webhook:masc
captcha.captcha             noun         captcha:masc
webmaster.webmestre         noun         webmestre:either ; webmaster:masc
cart.panier                 noun         panier:masc
feedback.commentaire        noun         commentaire:masc:plural cost=1/0 ; retour:masc:mass cost=1/0
review.revision             noun         révision:fem cost=1/0 ; relecture:fem
reviewer.relecteur          noun         relecteur:male ; relectrice:female
milestone.jalon             noun         jalon:masc
ticket.ticket               noun         ticket:masc
route.route                 noun         route:fem cost=1/0
subdomain.sous_domaine      noun         sous-domaine:masc
nameserver.serveur_de_noms  noun         serveur de noms:masc
resolver.resolveur          noun         résolveur:masc
loopback.boucle_locale      noun         boucle* locale*:fem ; bouclage:masc
networking.reseau           noun         réseau:masc:mass cost=1/0 ; mise en réseau:fem:mass
traffic.trafic              noun         trafic:masc:mass
reconnection.reconnexion    noun         reconnexion:fem
acknowledgment.acquittement noun         acquittement:masc ; accusé de réception:masc
tethering.partage_de_connexion noun         partage de connexion:masc:mass
pairing.appairage           noun         appairage:masc:mass ; association:fem:mass cost=1/0
failover.basculement        noun         basculement:masc cost=0.5/0
passcode.code_d_acces       noun         code d'accès:masc
passkey.cle_d_acces         noun         clé d'accès:fem
cipher.algorithme_de_chiffrement noun         algorithme de chiffrement:masc ; chiffrement:masc cost=1/0
ciphertext.texte_chiffre    noun         texte* chiffré*:masc:mass
keystore.magasin_de_cles    noun         magasin de clés:masc
keychain.trousseau          noun         trousseau:masc cost=1/0
keyserver.serveur_de_cles   noun         serveur de clés:masc
keypair.paire_de_cles       noun         paire de clés:fem
smartcard.carte_a_puce      noun         carte à puce:fem
attacker.attaquant          noun         attaquant:masc
attack.attaque              noun         attaque:fem (theme:contre?)
threat.software             noun         menace:fem (theme:pour|de+inf?)
blocklist.liste_de_blocage  noun         liste de blocage:fem
allowlist.liste_d_autorisation noun         liste d'autorisation:fem
vault.coffre                noun         coffre:masc ; coffre-fort:masc
tuple.tuple                 noun         tuple:masc ; n-uplet:masc
subquery.sous_requete       noun         sous-requête:fem
tablespace.espace_de_tables noun         espace de tables:masc ; tablespace:masc
datatype.type_de_donnees    noun         type de données:masc
concurrency.concurrence     noun         concurrence:fem:mass {software} cost=0/never
concurrency.concurrence     noun         concurrence:fem:mass cost=7.5/0
catalog.catalogue           noun         catalogue:masc
optimizer.optimiseur        noun         optimiseur:masc
lexer.analyseur_lexical     noun         analyseur* lexical*:masc
watchpoint.point_d_observation noun         point d'observation:masc
segfault.erreur_de_segmentation noun         erreur de segmentation:fem
fault.erreur                noun         erreur:fem cost=1/0 ; faute:fem
profiler.profileur          noun         profileur:masc
benchmark.test_de_performance noun         test de performance:masc ; banc d'essai:masc
makefile.makefile           noun         makefile:masc
bytecode.bytecode           noun         bytecode:masc:mass
opcode.code_d_operation     noun         code d'opération:masc
accessor.accesseur          noun         accesseur:masc
setter.mutateur             noun         mutateur:masc
coroutine.coroutine         noun         coroutine:fem
subroutine.sous_programme   noun         sous-programme:masc
syscall.appel_systeme       noun         appel système:masc cost=0.5/0
mutex.mutex                 noun         mutex:masc
allocator.allocateur        noun         allocateur:masc
superclass.superclasse      noun         superclasse:fem
subtype.sous_type           noun         sous-type:masc
subcategory.sous_categorie  noun         sous-catégorie:fem
subexpression.sous_expression noun         sous-expression:fem
subtask.sous_tache          noun         sous-tâche:fem
subproject.sous_projet      noun         sous-projet:masc
instantiation.instanciation noun         instanciation:fem
cast.transtypage            noun         transtypage:masc ; conversion:fem cost=1/0
serialization.serialisation noun         sérialisation:fem
deserialization.deserialisation noun         désérialisation:fem
concatenation.concatenation noun         concaténation:fem
underflow.depassement_par_le_bas noun         dépassement par le bas:masc
qualifier.qualificatif      noun         qualificatif:masc
codebase.base_de_code       noun         base de code:fem
overhead.surcout            noun         surcoût:masc:mass
termination.arret           noun         arrêt:masc {software} cost=0.5/never
termination.arret           noun         arrêt:masc cost=1.5/0 ; terminaison:fem
normalization.normalisation noun         normalisation:fem
sysadmin.administrateur_systeme noun         administrateur système:masc
faq.faq                     noun         FAQ:fem
promisor.software           noun         prometteur:masc
fixup.correction            noun         correction:fem cost=0.5/0
diffstat.diffstat           noun         diffstat:masc
pagesize.taille_de_page     noun         taille de page:fem:mass
swapspace.espace_d_echange  noun         espace d'échange:masc:mass cost=1/0
crontab.crontab             noun         crontab:fem
gid.gid                     noun         GID:masc
guid.guid                   noun         GUID:masc
pdf.pdf                     noun         PDF:masc
mbr.mbr                     noun         MBR:masc
rom.rom                     noun         ROM:fem
ip.ip                       noun         IP:fem
sim.carte_sim               noun         carte SIM:fem
bluetooth.bluetooth         noun         Bluetooth:masc:mass
dns.dns                     noun         DNS:masc
raid.raid                   noun         RAID:masc
bootfile.fichier_d_amorcage noun         fichier d'amorçage:masc
non_option.argument_hors_option noun         argument hors option:masc
auto_eject.ejection_automatique noun         éjection* automatique*:fem:mass
pretimeout.pre_expiration   noun         pré-expiration:fem:time
resetting.reinitialisation  noun         réinitialisation:fem:mass
blu_ray.blu_ray             noun         Blu-ray:masc
hotkey.term                 noun         touche de raccourci:fem
auto_indentation.term       noun         indentation* automatique*:fem
whitespace.term             noun         espace* blanc*:masc:plural ; caractère d'espacement:masc:mass
cross_reference.term        noun         référence* croisée*:fem ; renvoi:masc
fade_in.term                noun         fondu en ouverture:masc
fade_out.term               noun         fondu en fermeture:masc
colormap.term               noun         carte de couleurs:fem ; palette de couleurs:fem
soft_proofing.term          noun         épreuve sur écran:fem:mass ; épreuvage sur écran:masc:mass
input_output.term           noun         entrée/sortie:fem:plural="entrées/sorties"
self_test.term              noun         autotest:masc
e_book.term                 noun         livre* numérique*:masc
auto_reply.term             noun         réponse* automatique*:fem
copy_on_write.term          noun         copie sur écriture:fem
read_ahead.term             noun         lecture* anticipée*:fem
picture_in_picture.term     noun         incrustation d'image:fem
accelerator.raccourci       noun         raccourci:masc ; accélérateur:masc
shift.decalage              noun         décalage:masc
handle.descriptor           noun         descripteur:masc ; identificateur:masc
room.place                  noun         place:fem:mass cost=1.5/0
fact.fait                   noun         fait:masc
look.software               noun         apparence:fem:mass ; aspect:masc:mass cost=1.5/0
run.execution               noun         exécution:fem
press.a_push                noun         appui:masc ; pression:fem cost=1.5/0
decrease.software           noun         diminution:fem (theme:de?)
increase.growth             noun         augmentation:fem (theme:de?)
eol.fin_de_ligne            noun         fin de ligne:fem
refusal.refus               noun         refus:masc (theme:de+inf?)
website.site_web            noun         site* Web:masc ; site* web:masc
escape.echappement          noun         échappement:masc
join.jointure               noun         jointure:fem
worker.processus_de_travail noun         processus de travail:masc ; worker:masc
wrapper.enveloppe           noun         enveloppe:fem ; wrapper:masc
memo.software               noun         mémo:masc
