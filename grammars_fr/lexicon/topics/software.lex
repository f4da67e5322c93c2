# The vocabulary of software.
temporary_file.computing    noun         fichier* temporaire*:masc
hidden_file.computing       noun         fichier* caché*:masc
backup_file.computing       noun         fichier de sauvegarde:masc
swap_file.computing         noun         fichier d'échange:masc
sparse_file.computing       noun         fichier* creux*:masc
audio_file.computing        noun         fichier* audio:masc
video_file.computing        noun         fichier* vidéo:masc
image_file.computing        noun         fichier* image:masc
target_directory.computing  noun         répertoire* cible:masc
source_directory.computing  noun         répertoire* source:masc
destination_folder.computing noun         dossier de destination:masc
file_chooser.computing      noun         sélecteur de fichiers:masc
color_picker.computing      noun         sélecteur de couleurs:masc
display_manager.computing   noun         gestionnaire d'affichage:masc
task_manager.computing      noun         gestionnaire de tâches:masc
password_manager.computing  noun         gestionnaire de mots de passe:masc
system_monitor.computing    noun         moniteur* système:masc
image_viewer.computing      noun         visionneuse d'images:fem
music_player.computing      noun         lecteur de musique:masc
screen_reader.computing     noun         lecteur d'écran:masc
on_screen_keyboard.computing noun         clavier* visuel*:masc ; clavier* virtuel*:masc
ad_blocker.computing        noun         bloqueur de publicités:masc
virtual_desktop.computing   noun         bureau* virtuel*:masc
remote_desktop.computing    noun         bureau à distance:masc
lock_screen.computing       noun         écran de verrouillage:masc
home_screen.computing       noun         écran d'accueil:masc
tree_view.computing         noun         vue* arborescente*:fem
list_view.computing         noun         vue en liste:fem
search_box.computing        noun         champ de recherche:masc
input_field.computing       noun         champ de saisie:masc
toggle_button.computing     noun         bouton* bascule:masc
drop_shadow.computing       noun         ombre* portée*:fem
bounding_box.computing      noun         boîte* englobante*:fem
pivot_table.computing       noun         tableau* croisé* dynamique*:masc
print_job.computing         noun         tâche d'impression:fem
print_queue.computing       noun         file d'impression:fem
logical_volume.computing    noun         volume* logique*:masc
volume_group.computing      noun         groupe de volumes:masc
boot_sector.computing       noun         secteur d'amorçage:masc
superblock.computing        noun         superbloc:masc
runlevel.computing          noun         niveau d'exécution:masc
user_space.computing        noun         espace* utilisateur:masc:mass cost=0.5/0
runtime_environment.computing noun         environnement d'exécution:masc
development_environment.computing noun         environnement de développement:masc
application_programming_interface.computing noun         interface de programmation:fem
api.computing               noun         API:fem:plural=API
toolchain.computing         noun         chaîne d'outils:fem
middleware.computing        noun         intergiciel:masc:mass
version_control_system.computing noun         système de gestion de versions:masc
bug_tracker.computing       noun         système de suivi des bogues:masc
remote_branch.computing     noun         branche* distante*:fem
tracking_branch.computing   noun         branche de suivi:fem
staging_area.computing      noun         zone d'index:fem
hunk.computing              noun         section:fem cost=1/0
build_dependency.computing  noun         dépendance de construction:fem
reverse_dependency.computing noun         dépendance* inverse*:fem
release_candidate.computing noun         version* candidate*:fem
stored_procedure.computing  noun         procédure* stockée*:fem
member_function.computing   noun         fonction* membre*:fem
base_class.computing        noun         classe de base:fem
null_pointer.computing      noun         pointeur* nul*:masc
call_stack.computing        noun         pile d'appels:fem
stack_frame.computing       noun         cadre de pile:masc
instruction_set.computing   noun         jeu d'instructions:masc
key_server.computing        noun         serveur de clés:masc
routing_table.computing     noun         table de routage:fem
blockchain.computing        noun         chaîne de blocs:fem
file_extension.computing    noun         extension de fichier:fem
mime_type.computing         noun         type MIME:masc
mac_address.computing       noun         adresse MAC:fem
port_number.computing       noun         numéro de port:masc
process_id.computing        noun         identifiant de processus:masc
user_id.computing           noun         identifiant d'utilisateur:masc
display_name.computing      noun         nom d'affichage:masc ; nom* affiché*:masc
pin_code.computing          noun         code PIN:masc
qr_code.computing           noun         code QR:masc
barcode.computing           noun         code-barres:masc
one_time_password.computing noun         mot de passe à usage unique:masc
access_token.computing      noun         jeton d'accès:masc
magic_number.computing      noun         nombre* magique*:masc
bit_field.computing         noun         champ de bits:masc
bitmask.computing           noun         masque de bits:masc
control_character.computing noun         caractère de contrôle:masc
escape_character.computing  noun         caractère d'échappement:masc
non_breaking_space.computing noun         espace* insécable*:fem
line_ending.computing       noun         fin de ligne:fem
code_point.computing        noun         point de code:masc
ampersand.computing         noun         esperluette:fem
at_sign.computing           noun         arobase:fem
angle_bracket.computing     noun         chevron:masc
backtick.computing          noun         accent* grave*:masc
bulleted_list.computing     noun         liste à puces:fem
cross_reference.computing   noun         renvoi:masc ; référence* croisée*:fem
commit_message.computing    noun         message de validation:masc
usage_message.computing     noun         message d'utilisation:masc
debugging_information.computing noun         information de débogage:fem:plural
search_result.computing     noun         résultat de recherche:masc
search_term.computing       noun         terme de recherche:masc
system_requirements.computing noun         configuration* requise*:fem:singular
factory_settings.computing  noun         paramètre d'usine:masc:plural
system_settings.computing   noun         paramètre* système:masc:plural
use_case.computing          noun         cas d'utilisation:masc
carbon_copy.computing       noun         copie* carbone:fem
read_receipt.computing      noun         accusé de lecture:masc
certificate_authority.computing noun         autorité de certification:fem
load_average.computing      noun         charge* moyenne*:fem
disk_usage.computing        noun         utilisation du disque:fem:mass
memory_usage.computing      noun         utilisation de la mémoire:fem:mass
block_size.computing        noun         taille de bloc:fem
color_depth.computing       noun         profondeur de couleur:fem
color_space.computing       noun         espace* colorimétrique*:masc
grayscale.computing         noun         niveau de gris:masc:plural
zoom_level.computing        noun         niveau de zoom:masc
dark_mode.computing         noun         mode* sombre*:masc:mass
sleep_mode.computing        noun         mode* veille:masc:mass
verbosity.computing         noun         verbosité:fem:mass
fallback.computing          noun         solution de repli:fem
bottleneck.computing        noun         goulot d'étranglement:masc
high_availability.computing noun         haute* disponibilité*:fem:mass
fault_tolerance.computing   noun         tolérance aux pannes:fem:mass
undefined_behavior.computing noun         comportement* indéfini*:masc:mass
software_engineering.computing noun         génie* logiciel*:masc:mass
reverse_engineering.computing noun         rétro-ingénierie:fem:mass
continuous_integration.computing noun         intégration* continue*:fem:mass
natural_language_processing.computing noun         traitement* automatique* des langues:masc:mass
code_review.computing       noun         revue de code:fem
cross_compilation.computing noun         compilation* croisée*:fem:mass
type_conversion.computing   noun         conversion de type:fem
pattern_matching.computing  noun         filtrage par motif:masc:mass
binary_search.computing     noun         recherche* dichotomique*:fem
error_handling.computing    noun         gestion des erreurs:fem:mass
memory_allocation.computing noun         allocation de mémoire:fem
name_resolution.computing   noun         résolution de noms:fem:mass
port_forwarding.computing   noun         redirection de port:fem:mass
single_sign_on.computing    noun         authentification* unique*:fem:mass
merge_conflict.computing    noun         conflit de fusion:masc
fast_forward.computing      noun         avance* rapide*:fem
autosave.computing          noun         enregistrement* automatique*:masc:mass
mail_merge.computing        noun         publipostage:masc:mass
screen_sharing.computing    noun         partage d'écran:masc:mass
reorder.computing           verb         réordonner (agent theme) ; réorganiser (agent theme)
resend.computing            verb         renvoyer (agent theme) cost=1/0
rerun.computing             verb         relancer (agent theme) {software} cost=0/never
rerun.computing             verb         relancer (agent theme) cost=1.5/0 ; réexécuter (agent theme)
ungroup.computing           verb         dissocier (agent theme)
detach.computing            verb         détacher (agent theme)
dock.computing              verb         ancrer (agent theme) cost=1/0
bookmark.computing_verb     verb         ajouter aux favoris (agent theme)
mark_as_read.computing      verb         marquer comme lu (agent theme)
move_to_the_trash.computing verb         mettre à la corbeille (agent theme) cost=0.5/0
take_a_screenshot.computing verb         faire une capture d'écran (agent)
go_to_sleep.computing       verb         mettre en veille:se (theme)
point.computing             verb         pointer (theme goal:vers|sur)
conflict.computing          verb         entrer en conflit:être (theme goal:avec?)
prepend.computing           verb         préfixer (agent theme goal:à?) cost=0.5/0
pad.computing               verb         compléter (agent theme goal:avec|par?) {software} cost=0/never
pad.computing               verb         compléter (agent theme goal:avec|par?) cost=1.5/0
cast.computing              verb         transtyper (agent theme goal:en?)
stash.computing             verb         remiser (agent theme)
prune.computing             verb         élaguer (agent theme)
enqueue.computing           verb         mettre en file d'attente (agent theme)
defragment.computing        verb         défragmenter (agent theme)
resample.computing          verb         rééchantillonner (agent theme)
transcode.computing         verb         transcoder (agent theme)
subdirectory.computing      noun         sous-répertoire:masc
subfolder.computing         noun         sous-dossier:masc
home_directory.computing    noun         répertoire* personnel*:masc
home_folder.computing       noun         dossier* personnel*:masc
working_directory.computing noun         répertoire de travail:masc
current_directory.computing noun         répertoire* courant*:masc ; répertoire* actuel*:masc
parent_directory.computing  noun         répertoire* parent*:masc
root_directory.computing    noun         répertoire* racine*:masc
configuration_file.computing noun         fichier de configuration:masc
log_file.computing          noun         fichier* journal:masc
input_file.computing        noun         fichier d'entrée:masc
output_file.computing       noun         fichier de sortie:masc
source_file.computing       noun         fichier* source:masc
text_file.computing         noun         fichier* texte:masc
object_file.computing       noun         fichier* objet:masc
header_file.computing       noun         fichier d'en-tête:masc
regular_file.computing      noun         fichier* ordinaire*:masc ; fichier* normal*:masc
lock_file.computing         noun         fichier de verrouillage:masc
file_descriptor.computing   noun         descripteur de fichier:masc
file_manager.computing      noun         gestionnaire de fichiers:masc
symbolic_link.computing     noun         lien* symbolique*:masc
hard_link.computing         noun         lien* physique*:masc
hyperlink.computing         noun         lien* hypertexte:masc
mount_point.computing       noun         point de montage:masc
inode.computing             noun         inœud:masc
partition_table.computing   noun         table de partitions:fem
disk_image.computing        noun         image* disque:fem
tarball.computing           noun         archive* tar*:fem
malware.computing           noun         logiciel* malveillant*:masc:mass cost=1/0
spyware.computing           noun         logiciel* espion*:masc:mass
ransomware.computing        noun         rançongiciel:masc:mass
applet.computing            noun         applet:fem
plugin.computing            noun         greffon:masc ; plugin:masc
shared_library.computing    noun         bibliothèque* partagée*:fem
framework.computing         noun         cadriciel:masc ; framework:masc
toolkit.computing           noun         boîte à outils:fem cost=1/0
backend.computing           noun         moteur:masc ; dorsal:masc
frontend.computing          noun         interface:fem cost=1/0 ; frontal:masc
daemon.computing            noun         démon:masc {software} cost=0/never
daemon.computing            noun         démon:masc cost=7.5/0
child_process.computing     noun         processus* fils:masc ; processus* enfant:masc
parent_process.computing    noun         processus* parent*:masc
subprocess.computing        noun         sous-processus:masc
thread.computing            noun         fil d'exécution:masc ; thread:masc
job.computing               noun         tâche:fem cost=1/0
scheduler.computing         noun         ordonnanceur:masc ; planificateur:masc
terminal_emulator.computing noun         émulateur de terminal:masc
subcommand.computing        noun         sous-commande:fem
command_prompt.computing    noun         invite de commande:fem
pipe.computing              noun         tube:masc {software} cost=0/never
pipe.computing              noun         tube:masc cost=7.5/0
named_pipe.computing        noun         tube* nommé*:masc
standard_input.computing    noun         entrée* standard*:fem:mass
standard_output.computing   noun         sortie* standard*:fem:mass
standard_error.computing    noun         sortie d'erreur standard:fem:mass ; erreur* standard*:fem:mass
boot_loader.computing       noun         chargeur d'amorçage:masc ; programme d'amorçage:masc
installer.computing         noun         programme d'installation:masc ; installateur:masc
source_package.computing    noun         paquet* source:masc
binary_package.computing    noun         paquet* binaire*:masc
metapackage.computing       noun         métapaquet:masc
package_manager.computing   noun         gestionnaire de paquets:masc
security_update.computing   noun         mise à jour de sécurité:fem
bug_fix.computing           noun         correction de bogue:fem
bug.computing               noun         bogue:masc ; bug:masc
workaround.computing        noun         solution de contournement:fem
commit.computing            noun         commit:masc ; validation:fem
working_tree.computing      noun         arbre de travail:masc
working_copy.computing      noun         copie de travail:fem
submodule.computing         noun         sous-module:masc
pull_request.computing      noun         demande de tirage:fem
merge_request.computing     noun         demande de fusion:fem
source_code.computing       noun         code* source:masc:mass
assembler.computing         noun         assembleur:masc
linker.computing            noun         éditeur de liens:masc
debugger.computing          noun         débogueur:masc
parser.computing            noun         analyseur:masc ; analyseur* syntaxique*:masc
preprocessor.computing      noun         préprocesseur:masc
executable.computing        noun         exécutable:masc
binary.computing            noun         binaire:masc
sandbox.computing           noun         bac à sable:masc
emulator.computing          noun         émulateur:masc
workbook.computing          noun         classeur:masc
slideshow.computing         noun         diaporama:masc
media_player.computing      noun         lecteur* multimédia*:masc
social_media.computing      noun         réseau* social*:masc:plural ; média* social*:masc:plural
web_server.computing        noun         serveur web:masc
mail_server.computing       noun         serveur de messagerie:masc
name_server.computing       noun         serveur de noms:masc
proxy.computing             noun         serveur* mandataire*:masc ; proxy:masc
email_client.computing      noun         client de messagerie:masc
local_area_network.computing noun         réseau* local*:masc
wireless_network.computing  noun         réseau sans fil:masc
virtual_private_network.computing noun         réseau* privé* virtuel*:masc
subnet.computing            noun         sous-réseau:masc
gateway.computing           noun         passerelle:fem
network_interface.computing noun         interface* réseau:fem
network_connection.computing noun         connexion* réseau:fem
internet_connection.computing noun         connexion Internet:fem
access_point.computing      noun         point d'accès:masc cost=1/0
inbox.computing             noun         boîte de réception:fem
outbox.computing            noun         boîte d'envoi:fem
desktop_environment.computing noun         environnement de bureau:masc
workspace.computing         noun         espace de travail:masc
window_manager.computing    noun         gestionnaire de fenêtres:masc
pane.computing              noun         volet:masc {software} cost=0/never
pane.computing              noun         volet:masc cost=7.5/0
side_pane.computing         noun         panneau* latéral*:masc
submenu.computing           noun         sous-menu:masc
context_menu.computing      noun         menu* contextuel*:masc
drop_down_list.computing    noun         liste* déroulante*:fem
menu_item.computing         noun         élément de menu:masc
toolbar.computing           noun         barre d'outils:fem
title_bar.computing         noun         barre de titre:fem
scrollbar.computing         noun         barre de défilement:fem
sidebar.computing           noun         barre* latérale*:fem
taskbar.computing           noun         barre des tâches:fem
address_bar.computing       noun         barre d'adresse:fem
search_bar.computing        noun         barre de recherche:fem
notification_area.computing noun         zone de notification:fem
radio_button.computing      noun         bouton* radio:masc
checkbox.computing          noun         case à cocher:fem
text_box.computing          noun         zone de texte:fem
tooltip.computing           noun         infobulle:fem ; bulle d'aide:fem
widget.computing            noun         composant* graphique*:masc ; widget:masc
clipboard.computing         noun         presse-papiers:masc
keyboard_shortcut.computing noun         raccourci* clavier:masc
keyboard_layout.computing   noun         disposition du clavier:fem
screensaver.computing       noun         économiseur d'écran:masc
splash_screen.computing     noun         écran de démarrage:masc
login_screen.computing      noun         écran de connexion:masc
screenshot.computing        noun         capture d'écran:fem
user_interface.computing    noun         interface* utilisateur:fem
graphical_user_interface.computing noun         interface* graphique*:fem
tree.computing              noun         arborescence:fem ; arbre:masc
layer.computing             noun         calque:masc
style_sheet.computing       noun         feuille de style:fem
playlist.computing          noun         liste de lecture:fem
user_account.computing      noun         compte* utilisateur:masc
keyring.computing           noun         trousseau de clés:masc ; trousseau:masc
destructor.computing        noun         destructeur:masc
callback.computing          noun         fonction de rappel:fem
system_call.computing       noun         appel* système:masc
function_call.computing     noun         appel de fonction:masc
infinite_loop.computing     noun         boucle* infinie*:fem
hash_table.computing        noun         table de hachage:fem
linked_list.computing       noun         liste* chaînée*:fem
data_structure.computing    noun         structure de données:fem
iterator.computing          noun         itérateur:masc
namespace.computing         noun         espace de noms:masc
breakpoint.computing        noun         point d'arrêt:masc
entry_point.computing       noun         point d'entrée:masc
lock.computing              noun         verrou:masc
semaphore.computing         noun         sémaphore:masc
test_suite.computing        noun         suite de tests:fem
unit_test.computing         noun         test* unitaire*:masc
neural_network.computing    noun         réseau de neurones:masc
file_type.computing         noun         type de fichier:masc
file_format.computing       noun         format de fichier:masc
search_path.computing       noun         chemin de recherche:masc
hostname.computing          noun         nom d'hôte:masc
nickname.computing          noun         pseudonyme:masc cost=1/0 ; pseudo:masc
passphrase.computing        noun         phrase* secrète*:fem ; phrase de passe:fem
public_key.computing        noun         clé* publique*:fem
private_key.computing       noun         clé* privée*:fem
secret_key.computing        noun         clé* secrète*:fem
subkey.computing            noun         sous-clé:fem
key_pair.computing          noun         paire de clés:fem
primary_key.computing       noun         clé* primaire*:fem
foreign_key.computing       noun         clé* étrangère*:fem
fingerprint.computing       noun         empreinte:fem {software} cost=0/never
fingerprint.computing       noun         empreinte:fem cost=7.5/0
digital_signature.computing noun         signature* numérique*:fem
checksum.computing          noun         somme de contrôle:fem
access_right.computing      noun         droit d'accès:masc
access_control_list.computing noun         liste de contrôle d'accès:fem
ip_address.computing        noun         adresse IP:fem
email_address.computing     noun         adresse* électronique*:fem ; adresse* e-mail:fem ; adresse de courriel:fem
url.computing               noun         URL:fem:plural=URL
netmask.computing           noun         masque de réseau:masc
draft.computing             noun         brouillon:masc
page_break.computing        noun         saut de page:masc
newline.computing           noun         saut de ligne:masc ; nouvelle* ligne*:fem
carriage_return.computing   noun         retour* chariot:masc
blank_line.computing        noun         ligne* vide*:fem cost=0.5/0
line_number.computing       noun         numéro de ligne:masc
end_of_file.computing       noun         fin de fichier:fem
whitespace.computing        noun         espace:masc:plural cost=1/0 ; espace* blanc*:masc:mass
wildcard.computing          noun         caractère* générique*:masc ; joker:masc
escape_sequence.computing   noun         séquence d'échappement:fem
backslash.computing         noun         barre* oblique* inverse*:fem
double_quote.computing      noun         guillemet* double*:masc
single_quote.computing      noun         guillemet* simple*:masc
delimiter.computing         noun         délimiteur:masc
separator.computing         noun         séparateur:masc
substring.computing         noun         sous-chaîne:fem
format_string.computing     noun         chaîne de format:fem
regular_expression.computing noun         expression* rationnelle*:fem ; expression* régulière*:fem
keyword.computing           noun         mot-clé:masc:plural=mots-clés ; mot* clé*:masc
operand.computing           noun         opérande:masc
default.computing           noun         valeur par défaut:fem ; défaut:masc {software} cost=-0.5/4
return_value.computing      noun         valeur de retour:fem
return_type.computing       noun         type de retour:masc
exit_status.computing       noun         code de retour:masc ; état de sortie:masc
exit_code.computing         noun         code de sortie:masc
error_code.computing        noun         code d'erreur:masc
changelog.computing         noun         journal des modifications:masc
release_notes.computing     noun         note de version:fem:plural ; note de publication:fem:plural
bug_report.computing        noun         rapport de bogue:masc
backtrace.computing         noun         trace d'appels:fem
core_dump.computing         noun         vidage* mémoire:masc
manual_page.computing       noun         page de manuel:fem
user_guide.computing        noun         guide de l'utilisateur:masc
record.computing            noun         enregistrement:masc {software} cost=0/never
record.computing            noun         enregistrement:masc cost=7.5/0
row.computing               noun         ligne:fem cost=1/0
request.computing           noun         requête:fem
opcode.computing            noun         code* opération:masc
floating_point_number.computing noun         nombre à virgule flottante:masc
boolean.computing           noun         booléen:masc
literal.computing           noun         littéral:masc
data_type.computing         noun         type de données:masc
dataset.computing           noun         jeu de données:masc
timestamp.computing         noun         horodatage:masc
encoding.computing          noun         codage:masc ; encodage:masc
placeholder.computing       noun         espace* réservé*:masc
version_number.computing    noun         numéro de version:masc
print_preview.computing     noun         aperçu avant impression:masc
overview.computing          noun         vue d'ensemble:fem
preset.computing            noun         préréglage:masc
whitelist.computing         noun         liste* blanche*:fem
terms_of_service.computing  noun         condition d'utilisation:fem:plural
chunk.computing             noun         fragment:masc ; bloc:masc cost=1/0
frame.computing             noun         trame:fem
symbol_table.computing      noun         table des symboles:fem
support.computing           noun         prise en charge:fem:mass (theme:de?) {software} cost=0/never
support.computing           noun         prise en charge:fem:mass (theme:de?) cost=7.5/0
lowercase.computing         noun         minuscule:fem:plural
uppercase.computing         noun         majuscule:fem:plural
font_size.computing         noun         taille de police:fem
line_spacing.computing      noun         interligne:masc:mass
indentation.computing       noun         retrait:masc:mass {software} cost=0.8/never
indentation.computing       noun         indentation:fem:mass ; retrait:masc:mass cost=1.5/0
padding.computing           noun         remplissage:masc:mass
background_color.computing  noun         couleur d'arrière-plan:fem ; couleur de fond:fem
color_scheme.computing      noun         jeu de couleurs:masc
aspect_ratio.computing      noun         rapport d'aspect:masc
frame_rate.computing        noun         fréquence d'images:fem
bit_rate.computing          noun         débit:masc {software} cost=1.8/never
bit_rate.computing          noun         débit* binaire*:masc ; débit:masc cost=1.5/0
sample_rate.computing       noun         fréquence d'échantillonnage:fem
refresh_rate.computing      noun         fréquence de rafraîchissement:fem
broadband.computing         noun         haut* débit*:masc:mass
timeout.computing           noun         délai d'attente:masc ; délai d'expiration:masc
uptime.computing            noun         durée de fonctionnement:fem:mass
disk_space.computing        noun         espace* disque:masc:mass
free_space.computing        noun         espace* libre*:masc:mass
swap_space.computing        noun         espace d'échange:masc:mass cost=1/0
address_space.computing     noun         espace d'adressage:masc
shared_memory.computing     noun         mémoire* partagée*:fem:mass
byte_order.computing        noun         ordre des octets:masc ; boutisme:masc cost=0.5/0
sort_order.computing        noun         ordre de tri:masc
safe_mode.computing         noun         mode sans échec:masc:mass
airplane_mode.computing     noun         mode* avion:masc:mass
backward_compatibility.computing noun         rétrocompatibilité:fem:mass ; compatibilité* ascendante*:fem:mass
version_control.computing   noun         gestion de versions:fem:mass
access_control.computing    noun         contrôle d'accès:masc:mass
power_management.computing  noun         gestion de l'énergie:fem:mass
information_technology.computing_2 noun         technologie de l'information:fem:plural
deep_learning.computing     noun         apprentissage* profond*:masc:mass
cybersecurity.computing     noun         cybersécurité:fem:mass
instant_messaging.computing noun         messagerie* instantanée*:fem:mass
input_method.computing      noun         méthode de saisie:fem
syntax_error.computing      noun         erreur de syntaxe:fem
parse_error.computing       noun         erreur d'analyse:fem
read_error.computing        noun         erreur de lecture:fem
write_error.computing       noun         erreur d'écriture:fem
i_o_error.computing         noun         erreur d'entrée/sortie:fem ; erreur d'E/S:fem
runtime_error.computing     noun         erreur d'exécution:fem
fatal_error.computing       noun         erreur* fatale*:fem
segmentation_fault.computing noun         erreur de segmentation:fem
overflow.computing          noun         dépassement:masc ; débordement:masc
buffer_overflow.computing   noun         dépassement de tampon:masc
stack_overflow.computing    noun         débordement de pile:masc
memory_leak.computing       noun         fuite de mémoire:fem
deadlock.computing          noun         interblocage:masc
race_condition.computing    noun         situation de compétition:fem
mismatch.computing          noun         non-correspondance:fem ; incohérence:fem
interrupt.computing         noun         interruption:fem
security_hole.computing     noun         faille de sécurité:fem
data_loss.computing         noun         perte de données:fem:mass
denial_of_service.computing noun         déni de service:masc
double_click.computing      noun         double-clic:masc
keystroke.computing         noun         frappe:fem
upload.computing            noun         envoi:masc cost=1/0 ; téléversement:masc
login.computing             noun         connexion:fem
logout.computing            noun         déconnexion:fem
uninstallation.computing    noun         désinstallation:fem
initialization.computing    noun         initialisation:fem
two_factor_authentication.computing noun         authentification à deux facteurs:fem:mass
decryption.computing        noun         déchiffrement:masc:mass
decoding.computing          noun         décodage:masc:mass
debugging.computing         noun         débogage:masc:mass
parsing.computing           noun         analyse:fem:mass cost=1/0 ; analyse* syntaxique*:fem:mass
build.computing             noun         construction:fem cost=1/0 ; compilation:fem cost=0.5/0
relocation.computing        noun         réadressage:masc
recursion.computing         noun         récursivité:fem:mass ; récursion:fem:mass
garbage_collection.computing noun         ramasse-miettes:masc:mass
lookup.computing            noun         recherche:fem cost=1/0
scan.computing              noun         analyse:fem cost=1/0
binding.computing           noun         liaison:fem cost=1/0
routing.computing           noun         routage:masc:mass
load_balancing.computing    noun         répartition de charge:fem:mass
caching.computing           noun         mise en cache:fem:mass
scrolling.computing         noun         défilement:masc:mass
antialiasing.computing      noun         anticrénelage:masc:mass ; lissage:masc:mass cost=0.5/0
formatting.computing        noun         mise en forme:fem:mass ; formatage:masc:mass
sorting.computing           noun         tri:masc:mass
filtering.computing         noun         filtrage:masc:mass
partitioning.computing      noun         partitionnement:masc:mass
streaming.computing         noun         diffusion en continu:fem:mass ; streaming:masc:mass
browsing.computing          noun         navigation:fem:mass cost=0.5/0
autocompletion.computing    noun         complétion* automatique*:fem:mass
syntax_highlighting.computing noun         coloration* syntaxique*:fem:mass
spell_checking.computing    noun         vérification* orthographique*:fem:mass
word_wrap.computing         noun         retour à la ligne automatique:masc:mass
page_setup.computing        noun         mise en page:fem:mass
copy_and_paste.computing    noun         copier-coller:masc:mass
file_sharing.computing      noun         partage de fichiers:masc:mass
troubleshooting.computing   noun         dépannage:masc:mass
phishing.computing          noun         hameçonnage:masc:mass
customization.computing     noun         personnalisation:fem
implementation.computing    noun         implémentation:fem
dry_run.computing           noun         simulation:fem
device.computing            noun         périphérique:masc ; appareil:masc cost=0/2
block_device.computing      noun         périphérique* bloc:masc
desktop_computer.computing  noun         ordinateur de bureau:masc
workstation.computing       noun         station de travail:fem ; poste de travail:masc
motherboard.computing       noun         carte* mère*:fem
sound_card.computing        noun         carte* son:fem
network_card.computing      noun         carte* réseau:fem
memory_card.computing       noun         carte* mémoire:fem
disk.computing              noun         disque:masc cost=1/0
removable_media.computing   noun         support* amovible*:masc:plural
display.computing           noun         écran:masc cost=1/1 ; affichage:masc
touchpad.computing          noun         pavé* tactile*:masc
numeric_keypad.computing    noun         pavé* numérique*:masc
arrow_key.computing         noun         touche* fléchée*:fem
modifier_key.computing      noun         touche de modification:fem
enter_key.computing         noun         touche Entrée:fem
shift_key.computing         noun         touche Maj:fem
mouse_wheel.computing       noun         molette:fem cost=0.5/0
mouse_button.computing      noun         bouton de la souris:masc
gamepad.computing           noun         manette de jeu:fem
switch.computing            noun         commutateur:masc
serial_port.computing       noun         port* série:masc
power_supply.computing      noun         alimentation:fem {software} cost=0/never
power_supply.computing      noun         alimentation:fem cost=1.5/0
superuser.computing         noun         superutilisateur:masc
system_administrator.computing noun         administrateur* système:masc
save.computing              verb         enregistrer (agent theme? goal:sous?) ; sauvegarder (agent theme? goal:sous?)
load.computing              verb         charger (agent theme)
reload.computing            verb         recharger (agent theme)
unload.computing            verb         décharger (agent theme)
download.computing_verb     verb         télécharger (agent theme? goal:de?)
upload.computing_verb       verb         envoyer (agent theme? goal:vers?) cost=0.5/0 ; téléverser (agent theme? goal:vers|sur?)
install.computing           verb         installer (agent theme?)
uninstall.computing         verb         désinstaller (agent theme)
reinstall.computing         verb         réinstaller (agent theme)
update.computing_verb       verb         mettre à jour (agent theme?)
upgrade.computing_verb      verb         mettre à niveau (agent theme? goal:vers?)
downgrade.computing         verb         rétrograder (agent theme)
reconfigure.computing       verb         reconfigurer (agent theme)
re_enable.computing         verb         réactiver (agent theme)
set.computing               verb         définir (agent theme goal:à|sur?) ; régler (agent theme goal:sur?)
unset.computing             verb         désaffecter (agent theme)
initialize.computing        verb         initialiser (agent theme)
delete.computing            verb         supprimer (agent theme goal:de?) ; effacer (agent theme goal:de?)
discard.computing           verb         abandonner (agent theme) {software} cost=0/never
discard.computing           verb         abandonner (agent theme) cost=1.5/0
discard.computing           action       abandon:masc (agent theme)
overwrite.computing         verb         écraser (agent theme) {software} cost=0/never
overwrite.computing         verb         écraser (agent theme) cost=1.5/0
overwrite.computing         action       écrasement:masc (agent theme)
override.computing          verb         outrepasser (agent theme) ; remplacer (agent theme) cost=1/0 ; surcharger (agent theme)
rename.computing            verb         renommer (agent theme goal:en?)
copy.computing              verb         copier (agent theme goal:vers|dans?)
paste.computing             verb         coller (agent theme? goal:dans?)
undo.computing              verb         annuler (agent theme?) cost=0.5/0
redo.computing              verb         rétablir (agent theme?)
redo.computing              action       rétablissement:masc (agent theme?)
edit.computing              verb         modifier (agent theme?) {software} cost=0.5/never
edit.computing              verb         modifier (agent theme?) cost=1.5/0 ; éditer (agent theme?)
edit.computing              action       modification:fem (agent theme?)
insert.computing            verb         insérer (agent theme goal:dans?)
deselect.computing          verb         désélectionner (agent theme)
uncheck.computing           verb         décocher (agent theme)
highlight.computing         verb         mettre en évidence (agent theme) ; surligner (agent theme)
click.computing_verb        verb         cliquer (agent theme:sur?)
double_click.computing_verb verb         double-cliquer (agent theme:sur?)
right_click.computing_verb  verb         faire un clic droit (agent theme:sur?)
press.computing             verb         appuyer (agent theme:sur)
drag.computing              verb         faire glisser (agent theme)
zoom_in.computing           verb         zoomer (agent) cost=0.5/0 ; faire un zoom avant (agent)
type.computing              verb         saisir (agent theme) {software} cost=0/never
type.computing              verb         saisir (agent theme) cost=1.5/0 ; taper (agent theme)
print.computing_output      verb         afficher (agent theme) cost=1/0
hide.computing              verb         masquer (agent theme) cost=0.5/0 ; cacher (agent theme)
view.computing_verb         verb         afficher (agent theme) cost=1/0 ; visualiser (agent theme)
list.computing              verb         lister (agent theme) ; énumérer (agent theme)
browse.computing            verb         parcourir (agent theme?) {software} cost=0/never
browse.computing            verb         parcourir (agent theme?) cost=1.5/0
browse.computing            action       parcours:masc (agent theme?)
resize.computing            verb         redimensionner (agent theme)
unpin.computing             verb         désépingler (agent theme)
indent.computing            verb         indenter (agent theme)
sort.computing              verb         trier (agent theme? goal:par?)
quit.computing              verb         quitter (agent theme?) cost=1/0
abort.computing             verb         abandonner (agent theme?) {software} cost=0/never
abort.computing             verb         abandonner (agent theme?) cost=1.5/0 ; interrompre (agent theme?)
abort.computing             action       abandon:masc (agent theme?)
resume.computing            verb         reprendre (agent theme?)
retry.computing             verb         réessayer (agent theme?) cost=1/0
skip.computing              verb         ignorer (agent theme) cost=0.5/0 ; sauter (agent theme)
restart.computing           verb         redémarrer (agent theme?)
boot.computing_verb         verb         démarrer (agent theme?) cost=1/0 ; amorcer (agent theme?)
hang.computing              verb         bloquer:se (theme) cost=1/0 ; figer:se (theme)
time_out.computing          verb         expirer (theme)
log_in.computing            verb         connecter:se (agent theme:à?)
log_out.computing           verb         déconnecter:se (agent theme:de?)
connect.computing           verb         connecter:se (agent theme:à?)
disconnect.computing        verb         déconnecter:se (agent theme:de?)
reconnect.computing         verb         reconnecter:se (agent theme:à?)
unsubscribe.computing       verb         désabonner:se (agent theme:de?)
unmount.computing           verb         démonter (agent theme)
eject.computing             verb         éjecter (agent theme)
restore.computing           verb         restaurer (agent theme)
decompress.computing        verb         décompresser (agent theme)
unpack.computing            verb         dépaqueter (agent theme) ; décompresser (agent theme)
decrypt.computing           verb         déchiffrer (agent theme) ; décrypter (agent theme)
authenticate.computing_intransitive verb         authentifier:se (agent)
recompile.computing         verb         recompiler (agent theme)
specify.computing           verb         spécifier (agent theme:np|que|wh) ; indiquer (agent theme:np|que|wh)
throw.computing             verb         lever (agent theme)
allocate.computing          verb         allouer (agent theme)
free.computing              verb         libérer (agent theme)
match.computing_verb        verb         correspondre (theme goal:à)
inherit.computing           verb         hériter (agent theme:de)
instantiate.computing       verb         instancier (agent theme)
iterate.computing           verb         itérer (agent theme:sur?)
increment.computing         verb         incrémenter (agent theme)
decrement.computing         verb         décrémenter (agent theme)
concatenate.computing       verb         concaténer (agent theme)
serialize.computing         verb         sérialiser (agent theme)
dereference.computing       verb         déréférencer (agent theme)
comment_out.computing       verb         mettre en commentaire (agent theme)
uncomment.computing         verb         décommenter (agent theme)
convert.computing           verb         convertir (agent theme goal:en?)
import.computing_verb       verb         importer (agent theme? goal:de?)
fetch.computing             verb         récupérer (agent theme) {software} cost=0/never
fetch.computing             verb         récupérer (agent theme) cost=1.5/0
fetch.computing             action       récupération:fem (agent theme)
flush.computing             verb         vider (agent theme) cost=1/0
log.computing_verb          verb         journaliser (agent theme) ; consigner (agent theme)
merge.computing_verb        verb         fusionner (agent theme? goal:avec|dans?)
commit.computing_verb       verb         valider (agent theme?) {software} cost=0/never
commit.computing_verb       verb         valider (agent theme?) cost=1.5/0
commit.computing_verb       action       validation:fem (agent theme?)
rebase.computing            verb         rebaser (agent theme)
synchronize.computing       verb         synchroniser (agent theme? goal:avec?)
hack.computing              verb         pirater (agent theme)
emulate.computing           verb         émuler (agent theme)
write_only.computing        adjective    en écriture seule:invariable
read_write.computing        adjective    en lecture-écriture:invariable
write_protected.computing   adjective    protégé* en écriture
writable.computing          adjective    accessible* en écriture ; inscriptible
unreadable.computing        adjective    illisible
human_readable.computing    adjective    lisible* par un humain
executable.computing_adj    adjective    exécutable
user_defined.computing      adjective    défini* par l'utilisateur
predefined.computing        adjective    prédéfini
embedded.computing          adjective    embarqué ; intégré cost=0.5/0
standalone.computing        adjective    autonome {software} cost=0/never
standalone.computing        adjective    autonome cost=1.5/0
enabled.computing           adjective    activé
illegal.computing           adjective    non autorisé* cost=0.5/0 ; illégal
malformed.computing         adjective    mal formé* ; malformé
unrecognized.computing      adjective    non reconnu*
unsupported.computing       adjective    non pris* en charge ; non géré*
unsupported.computing       adjective    non supporté* cost=0/3
unhandled.computing         adjective    non géré*
unimplemented.computing     adjective    non implémenté*
undefined.computing         adjective    non défini* ; indéfini
unspecified.computing       adjective    non spécifié*
uninitialized.computing     adjective    non initialisé*
unterminated.computing      adjective    non terminé*
unsaved.computing           adjective    non enregistré*
unread.computing            adjective    non lu*
unnamed.computing           adjective    sans nom:invariable
untracked.computing         adjective    non suivi*
untrusted.computing         adjective    non fiable*
unmet.computing             adjective    non satisfait*
unreachable.computing       adjective    inaccessible ; injoignable
deprecated.computing        adjective    obsolète ; déconseillé
out_of_date.computing       adjective    obsolète cost=1/0 ; périmé
out_of_range.computing      adjective    hors limites:invariable
out_of_memory.computing     adjective    à court de mémoire:invariable
running.computing           adjective    en cours d'exécution:invariable
in_use.computing            adjective    en cours d'utilisation:invariable
conflicting.computing       adjective    en conflit:invariable
matching.computing          adjective    correspondant
mutually_exclusive.computing adjective    mutuellement exclusif*
case_insensitive.computing  adjective    insensible* à la casse
comma_separated.computing   adjective    séparé* par des virgules
uppercase.computing_adj     adjective    majuscule
italic.computing            adjective    italique
alphanumeric.computing      adjective    alphanumérique
numeric.computing           adjective    numérique cost=1/0
hexadecimal.computing       adjective    hexadécimal
octal.computing             adjective    octal
boolean.computing_adj       adjective    booléen
unsigned.computing          adjective    non signé*
floating_point.computing    adjective    à virgule flottante:invariable
non_empty.computing         adjective    non vide*
non_zero.computing          adjective    non nul*
multibyte.computing         adjective    multi-octets:invariable
big_endian.computing        adjective    gros-boutiste
little_endian.computing     adjective    petit-boutiste
printable.computing         adjective    imprimable
nested.computing            adjective    imbriqué
recursive.computing         adjective    récursif
asynchronous.computing      adjective    asynchrone
synchronous.computing       adjective    synchrone
verbose.computing           adjective    verbeux ; bavard cost=0/1.5 ; détaillé
quiet.computing             adjective    silencieux
upstream.computing          adjective    amont:invariable
offline.computing           adjective    hors ligne:invariable
secure.computing            adjective    sécurisé
insecure.computing          adjective    non sécurisé*
encrypted.computing         adjective    chiffré
self_signed.computing       adjective    auto-signé
end_to_end.computing        adjective    de bout en bout:invariable
peer_to_peer.computing      adjective    pair à pair:invariable
bootable.computing          adjective    amorçable
editable.computing          adjective    modifiable
configurable.computing      adjective    configurable
customizable.computing      adjective    personnalisable
resizable.computing         adjective    redimensionnable
clickable.computing         adjective    cliquable
downloadable.computing      adjective    téléchargeable
installable.computing       adjective    installable
scalable.computing          adjective    évolutif
full_screen.computing_adj   adjective    plein écran:invariable cost=1/0
command_line.computing_adj  adjective    en ligne de commande:invariable
cross_platform.computing    adjective    multiplateforme
object_oriented.computing   adjective    orienté* objet
backward_compatible.computing adjective    rétrocompatible
low_level.computing         adjective    de bas niveau:invariable
system_wide.computing       adjective    à l'échelle du système:invariable
orphaned.computing          adjective    orphelin
lossless.computing          adjective    sans perte:invariable
lossy.computing             adjective    avec perte:invariable
ascending.computing         adjective    croissant
descending.computing        adjective    décroissant
network.computing_adj       adjective    réseau:invariable
software.computing_adj      adjective    logiciel
hardware.computing_adj      adjective    matériel
recursively.computing       adverb       récursivement:manner
interactively.computing     adverb       de manière interactive:manner
statically.computing        adverb       statiquement:manner
asynchronously.computing    adverb       de manière asynchrone:manner
in_the_foreground.computing adverb       au premier plan:manner
on_the_fly.computing        adverb       à la volée:manner
in_ascending_order.computing adverb       par ordre croissant:manner
in_descending_order.computing adverb       par ordre décroissant:manner
in_reverse_order.computing  adverb       dans l'ordre inverse:manner
for_reading.computing       adverb       en lecture:manner
for_writing.computing       adverb       en écriture:manner
as_root.computing           adverb       en tant que superutilisateur:manner
offline.computing_adv       adverb       hors ligne:manner
at_your_own_risk.computing  adverb       à vos risques et périls:manner:polite
at_your_own_risk.computing  adverb       à tes risques et périls:manner:familiar
at_startup.computing        adverb       au démarrage:time
at_runtime.computing        adverb       à l'exécution:time
at_compile_time.computing   adverb       à la compilation:time
access_denied.computing     formula      accès refusé
permission_denied.computing formula      permission refusée ; permission non accordée
out_of_memory.computing_alt formula      mémoire insuffisante ; mémoire épuisée
not_found.computing         formula      introuvable ; non trouvé
save_as.computing           formula      enregistrer sous
select_all.computing        formula      tout sélectionner
see_also.computing          formula      voir aussi
learn_more.computing        formula      en savoir plus
all_rights_reserved.computing formula      tous droits réservés
frequently_asked_questions.computing formula      foire aux questions
font.computing              noun         police:fem cost=1/0 ; police de caractères:fem
maintainer.computing        noun         responsable:either cost=1/0 ; mainteneur:masc
open_source.computing       adjective    open source:invariable ; libre cost=1/0
handshake.computing         noun         négociation:fem cost=1/0 ; poignée de main:fem
hold_down.computing         verb         maintenir (agent theme)
tap.computing               verb         toucher (agent theme) cost=1/0
listen.computing            verb         écouter (agent theme:sur)
remove.computing            verb         supprimer (agent theme goal:de?) ; retirer (agent theme goal:de?)
minimize.computing          verb         réduire (agent theme) cost=1/0 ; minimiser (agent theme)
expand.computing            verb         développer (agent theme) cost=1/0 ; déplier (agent theme)
terminate.computing         verb         terminer (agent theme) cost=0.5/0 ; arrêter (agent theme) cost=1/0
shut_down.computing         verb         éteindre (agent theme) cost=0.5/0 ; arrêter (agent theme) cost=1/0
pair.computing              verb         appairer (agent theme)
build.computing_verb        verb         construire (agent theme) ; compiler (agent theme) cost=1/0
return.computing            verb         renvoyer (agent theme) ; retourner (agent theme)
assign.computing            verb         affecter (agent theme goal:à?) cost=1/0 ; assigner (agent theme goal:à?)
assign.computing            action       affectation:fem (agent theme goal:à?)
map.computing               verb         associer (agent theme goal:à?) cost=0.5/0 ; mapper (agent theme goal:sur?)
map.computing               action       association:fem (agent theme goal:à?)
forward.computing           verb         transférer (agent theme goal:à|vers?)
report.computing            verb         signaler (agent theme)
switch.computing_verb       verb         basculer (agent theme:vers) ; passer:être (agent theme:à)
merge.computing             noun         fusion:fem {software} cost=0/never
merge.computing             noun         fusion:fem cost=7.5/0
trash.computing             noun         corbeille:fem:mass
canvas.computing            noun         canevas:masc
