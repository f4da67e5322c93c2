# Software terms.
regular_expression.pattern  noun         expression* régulière*:fem ; expression* rationnelle*:fem
aspect_ratio.proportions    noun         proportion:fem:plural ; rapport d'aspect:masc:mass
floating_point.number       noun         virgule* flottante*:fem:mass
alpha_channel.canal_alpha   noun         canal* alpha:masc
bug_report.rapport_d_anomalie noun         rapport d'anomalie:masc ; rapport de bogue:masc
color_profile.profil_colorimetrique noun         profil* colorimétrique*:masc ; profil de couleur:masc
sim_card.carte_sim          noun         carte* SIM:fem
brush_stroke.coup_de_pinceau noun         coup de pinceau:masc cost=1/0
month_view.vue_mensuelle    noun         vue* mensuelle*:fem
lowercase_letter.minuscule  noun         minuscule:fem
loop_device.peripherique_boucle noun         périphérique* boucle:masc
due_date.echeance           noun         échéance:fem:time ; date d'échéance:fem:time
power_saving.economie_d_energie noun         économie d'énergie:fem:mass
uppercase_letter.majuscule  noun         majuscule:fem
caps_lock.verrouillage_des_majuscules noun         verrouillage des majuscules:masc
color_picker.pipette        noun         pipette:fem
sticky_key.touche_remanente noun         touche* rémanente*:fem
line_wrapping.renvoi_a_la_ligne noun         renvoi à la ligne:masc:mass ; retour* à la ligne automatique*:masc:mass
motion_blur.flou_cinetique  noun         flou* cinétique*:masc:mass
table_of_contents.sommaire  noun         sommaire:masc ; table des matières:fem
mouse_wheel.molette_de_la_souris noun         molette de la souris:fem
dry_run.execution_a_blanc   noun         exécution à blanc:fem
remote_tracking_branch.branche_de_suivi noun         branche de suivi:fem
commit_graph.graphe_de_commits noun         graphe de commits:masc
layer_mask.masque_de_calque noun         masque de calque:masc
quick_mask.masque_rapide    noun         masque* rapide*:masc
release_note.note_de_version noun         note de version:fem
sanity_check.controle_de_coherence noun         contrôle de cohérence:masc ; vérification d'intégrité:fem
progress_meter.term         noun         indicateur de progression:masc ; indicateur d'avancement:masc
location_bar.term           noun         barre d'emplacement:fem
tab_bar.term                noun         barre d'onglets:fem
header_bar.term             noun         barre d'en-tête:fem
top_bar.term                noun         barre* supérieure*:fem
bottom_bar.term             noun         barre* inférieure*:fem
info_bar.term               noun         barre d'information:fem
attachment_bar.term         noun         barre des pièces jointes:fem
bookmarks_bar.term          noun         barre de favoris:fem ; barre de signets:fem
bottom_panel.term           noun         panneau* inférieur*:masc
top_panel.term              noun         panneau* supérieur*:masc
preview_pane.term           noun         panneau d'aperçu:masc ; volet d'aperçu:masc
control_center.term         noun         centre de contrôle:masc
preferences_dialog.term     noun         boîte de dialogue des préférences:fem
message_box.term            noun         boîte de message:fem
check_mark.term             noun         coche:fem
toggle_button.term          noun         bouton à bascule:masc ; bouton bascule:masc
push_button.term            noun         bouton-poussoir:masc:plural=boutons-poussoirs
spin_button.term            noun         bouton compteur:masc ; compteur* rotatif*:masc
combo_box.term              noun         boîte* combinée*:fem ; liste* déroulante*:fem
popup_window.term           noun         fenêtre* surgissante*:fem ; fenêtre* contextuelle*:fem
main_menu.term              noun         menu* principal*:masc
application_menu.term       noun         menu de l'application:masc ; menu des applications:masc
start_menu.term             noun         menu Démarrer:masc
view_menu.term              noun         menu Affichage:masc
edit_menu.term              noun         menu Édition:masc
file_menu.term              noun         menu Fichier:masc
help_menu.term              noun         menu Aide:masc
tools_menu.term             noun         menu Outils:masc
system_menu.term            noun         menu système:masc
menu_entry.term             noun         entrée de menu:fem
list_box.term               noun         zone de liste:fem
text_field.term             noun         champ de texte:masc
required_field.term         noun         champ* obligatoire*:masc
main_window.term            noun         fenêtre* principale*:fem
parent_window.term          noun         fenêtre* parente*:fem
child_window.term           noun         fenêtre* fille*:fem
toplevel_window.term        noun         fenêtre de premier niveau:fem
root_window.term            noun         fenêtre racine:fem
window_list.term            noun         liste des fenêtres:fem
window_system.term          noun         système de fenêtrage:masc
session_manager.term        noun         gestionnaire de sessions:masc
task_manager.term           noun         gestionnaire des tâches:masc
archive_manager.term        noun         gestionnaire d'archives:masc
download_manager.term       noun         gestionnaire de téléchargements:masc
device_manager.term         noun         gestionnaire de périphériques:masc
plugin_manager.term         noun         gestionnaire de greffons:masc
network_manager.term        noun         gestionnaire de réseau:masc
desktop_background.term     noun         arrière-plan du bureau:masc
background_image.term       noun         image d'arrière-plan:fem ; image de fond:fem
remote_desktop.term         noun         bureau* distant*:masc ; bureau à distance:masc
workspace_switcher.term     noun         sélecteur d'espaces de travail:masc
activities_overview.term    noun         vue d'ensemble des activités:fem
tray_icon.term              noun         icône de notification:fem
hot_corner.term             noun         coin* actif*:masc
screen_lock.term            noun         verrouillage de l'écran:masc
welcome_screen.term         noun         écran de bienvenue:masc
screen_recording.term       noun         enregistrement d'écran:masc
screen_magnifier.term       noun         loupe d'écran:fem
graphical_user_interface.term noun         interface* utilisateur graphique*:fem
graphical_interface.term    noun         interface* graphique*:fem
command_line_interface.term noun         interface en ligne de commande:fem
icon_theme.term             noun         thème d'icônes:masc
dark_theme.term             noun         thème* sombre*:masc
light_theme.term            noun         thème* clair*:masc
light_mode.term             noun         mode* clair*:masc
high_contrast.term          noun         contraste* élevé*:masc:mass
large_text.term             noun         grand* texte*:masc:mass
night_light.term            noun         mode nuit:masc ; éclairage* nocturne*:masc
fullscreen_mode.term        noun         mode plein écran:masc
presentation_mode.term      noun         mode présentation:masc
offline_mode.term           noun         mode hors ligne:masc
online_mode.term            noun         mode en ligne:masc
batch_mode.term             noun         mode par lots:masc ; mode de traitement par lots:masc ; mode batch:masc
verbose_mode.term           noun         mode* bavard*:masc ; mode verbeux:masc
quiet_mode.term             noun         mode silencieux:masc
debug_mode.term             noun         mode de débogage:masc
text_mode.term              noun         mode texte:masc
edit_mode.term              noun         mode d'édition:masc
insert_mode.term            noun         mode insertion:masc
overwrite_mode.term         noun         mode écrasement:masc
read_only_mode.term         noun         mode lecture seule:masc
expert_mode.term            noun         mode expert:masc
performance_mode.term       noun         mode performance:masc
rescue_mode.term            noun         mode de secours:masc
single_user_mode.term       noun         mode mono-utilisateur:masc
kiosk_mode.term             noun         mode kiosque:masc
portrait_mode.term          noun         mode portrait:masc
landscape_mode.term         noun         mode paysage:masc
icon_view.term              noun         vue en icônes:fem
grid_view.term              noun         vue en grille:fem
split_view.term             noun         vue* scindée*:fem
day_view.term               noun         vue* journalière*:fem
week_view.term              noun         vue* hebdomadaire*:fem
year_view.term              noun         vue* annuelle*:fem
color_picker.term           noun         sélecteur de couleur:masc ; pipette à couleurs:fem
font_chooser.term           noun         sélecteur de polices:masc
date_picker.term            noun         sélecteur de date:masc
file_browser.term           noun         navigateur de fichiers:masc
file_explorer.term          noun         explorateur de fichiers:masc
help_browser.term           noun         navigateur d'aide:masc
image_viewer.term           noun         visionneur d'images:masc ; visionneuse d'images:fem
document_viewer.term        noun         visionneur de documents:masc ; visionneuse de documents:fem
system_preferences.term     noun         préférence système:fem:plural
user_preferences.term       noun         préférence de l'utilisateur:fem:plural
factory_reset.term          noun         réinitialisation d'usine:fem
regional_settings.term      noun         paramètre* régional*:masc:plural
startup_application.term    noun         application au démarrage:fem
key_binding.term            noun         raccourci clavier:masc cost=1/0 ; association de touches:fem
key_combination.term        noun         combinaison de touches:fem cost=1/0
key_sequence.term           noun         séquence de touches:fem
key_press.term              noun         appui sur une touche:masc
key_repeat.term             noun         répétition des touches:fem
keyboard_navigation.term    noun         navigation au clavier:fem
caret_navigation.term       noun         navigation au curseur:fem
keyboard_focus.term         noun         focus du clavier:masc
input_source.term           noun         source de saisie:fem
control_key.term            noun         touche Ctrl:fem
alt_key.term                noun         touche Alt:fem
escape_key.term             noun         touche Échap:fem
tab_key.term                noun         touche Tab:fem ; touche de tabulation:fem
delete_key.term             noun         touche Suppr:fem
backspace_key.term          noun         touche Retour arrière:fem
super_key.term              noun         touche Super:fem
compose_key.term            noun         touche de composition:fem
dead_key.term               noun         touche* morte*:fem
slow_key.term               noun         touche* lente*:fem
bounce_keys.term            noun         rebond de touches:masc:plural
mouse_keys.term             noun         touche de la souris:fem:plural
num_lock.term               noun         verrouillage* numérique*:masc
scroll_lock.term            noun         arrêt du défilement:masc
up_arrow.term               noun         flèche vers le haut:fem ; flèche haut:fem
down_arrow.term             noun         flèche vers le bas:fem ; flèche bas:fem
left_arrow.term             noun         flèche gauche:fem ; flèche vers la gauche:fem
right_arrow.term            noun         flèche droite:fem ; flèche vers la droite:fem
left_mouse_button.term      noun         bouton* gauche* de la souris:masc
right_mouse_button.term     noun         bouton* droit* de la souris:masc
middle_mouse_button.term    noun         bouton* central* de la souris:masc
left_button.term            noun         bouton* gauche*:masc
right_button.term           noun         bouton* droit*:masc
middle_button.term          noun         bouton du milieu:masc
back_button.term            noun         bouton Retour:masc ; bouton Précédent:masc
close_button.term           noun         bouton de fermeture:masc
power_button.term           noun         bouton d'alimentation:masc ; bouton d'extinction:masc
mouse_pointer.term          noun         pointeur de la souris:masc
mouse_cursor.term           noun         curseur de la souris:masc
scroll_wheel.term           noun         molette de défilement:fem ; molette:fem
mouse_click.term            noun         clic de souris:masc
double_click.term           noun         double-clic:masc:plural=double-clics ; double* clic*:masc
single_click.term           noun         simple* clic*:masc
left_click.term             noun         clic* gauche*:masc
middle_click.term           noun         clic du milieu:masc
long_press.term             noun         appui* long*:masc
copy_and_paste.term         noun         copier-coller:masc:plural=copier-coller
smooth_scrolling.term       noun         défilement doux:masc:mass ; défilement* fluide*:masc:mass
two_finger_scrolling.term   noun         défilement à deux doigts:masc:mass
cursor_position.term        noun         position du curseur:fem
cursor_blinking.term        noun         clignotement du curseur:masc:mass
insertion_point.term        noun         point d'insertion:masc
zoom_factor.term            noun         facteur de zoom:masc
scale_factor.term           noun         facteur d'échelle:masc
actual_size.term            noun         taille* réelle*:fem
best_fit.term               noun         taille* idéale*:fem
original_size.term          noun         taille d'origine:fem ; taille* originale*:fem
window_size.term            noun         taille de la fenêtre:fem
window_title.term           noun         titre de la fenêtre:masc
icon_size.term              noun         taille des icônes:fem
screen_resolution.term      noun         résolution de l'écran:fem
screen_brightness.term      noun         luminosité de l'écran:fem
primary_display.term        noun         écran* principal*:masc
built_in_display.term       noun         écran* intégré*:masc
sort_key.term               noun         clé de tri:fem
ascending_order.term        noun         ordre* croissant*:masc
descending_order.term       noun         ordre* décroissant*:masc
reverse_order.term          noun         ordre* inverse*:masc
tab_order.term              noun         ordre de tabulation:masc
stacking_order.term         noun         ordre d'empilement:masc
top_left_corner.term        noun         coin* supérieur* gauche*:masc
top_right_corner.term       noun         coin* supérieur* droit*:masc
bottom_left_corner.term     noun         coin* inférieur* gauche*:masc
bottom_right_corner.term    noun         coin* inférieur* droit*:masc
top_edge.term               noun         bord* supérieur*:masc
bottom_edge.term            noun         bord* inférieur*:masc
left_edge.term              noun         bord* gauche*:masc
right_edge.term             noun         bord* droit*:masc
tip_of_the_day.term         noun         astuce du jour:fem ; conseil du jour:masc
online_help.term            noun         aide en ligne:fem:mass
context_help.term           noun         aide* contextuelle*:fem:mass
user_manual.term            noun         manuel de l'utilisateur:masc ; manuel d'utilisation:masc
man_page.term               noun         page de manuel:fem
frequently_asked_questions.term noun         foire aux questions:fem:singular
terms_of_use.term           noun         condition d'utilisation:fem:plural
proprietary_software.term   noun         logiciel* propriétaire*:masc:mass
malicious_software.term     noun         logiciel* malveillant*:masc:plural ; logiciel* malveillant*:masc:mass
visual_bell.term            noun         alerte* visuelle*:fem
system_bell.term            noun         bip système:masc
alert_sound.term            noun         son d'alerte:masc
sound_theme.term            noun         thème* sonore*:masc
power_usage.term            noun         consommation d'énergie:fem
power_mode.term             noun         mode d'alimentation:masc
battery_power.term          noun         alimentation sur batterie:fem:mass
battery_life.term           noun         autonomie de la batterie:fem
battery_level.term          noun         niveau de la batterie:masc
low_battery.term            noun         batterie* faible*:fem
idle_time.term              noun         temps d'inactivité:masc
automatic_login.term        noun         connexion* automatique*:fem
automatic_suspend.term      noun         mise* en veille automatique*:fem
file_size.term              noun         taille du fichier:fem ; taille de fichier:fem
file_path.term              noun         chemin du fichier:masc
file_list.term              noun         liste de fichiers:fem ; liste des fichiers:fem
file_contents.term          noun         contenu du fichier:masc:singular
root_filesystem.term        noun         système de fichiers racine:masc
filesystem_type.term        noun         type de système de fichiers:masc
file_transfer.term          noun         transfert de fichiers:masc
file_permissions.term       noun         permission du fichier:fem:plural ; droit du fichier:masc:plural
file_owner.term             noun         propriétaire du fichier:masc
file_operation.term         noun         opération sur les fichiers:fem
file_tree.term              noun         arborescence de fichiers:fem
folder_tree.term            noun         arborescence des dossiers:fem
directory_tree.term         noun         arborescence de répertoires:fem
end_of_line.term            noun         fin de ligne:fem
sound_file.term             noun         fichier son:masc
media_file.term             noun         fichier* multimédia*:masc
target_file.term            noun         fichier* cible*:masc
destination_file.term       noun         fichier de destination:masc
lock_file.term              noun         fichier verrou:masc ; fichier de verrouillage:masc
system_file.term            noun         fichier système:masc
data_file.term              noun         fichier de données:masc
key_file.term               noun         fichier de clé:masc
index_file.term             noun         fichier d'index:masc
archive_file.term           noun         fichier d'archive:masc
project_file.term           noun         fichier de projet:masc
script_file.term            noun         fichier de script:masc
resource_file.term          noun         fichier de ressources:masc
options_file.term           noun         fichier d'options:masc
patch_file.term             noun         fichier de correctif:masc
pack_file.term              noun         fichier paquet:masc cost=0.5/0
desktop_file.term           noun         fichier desktop:masc
core_file.term              noun         fichier core:masc ; vidage mémoire:masc
original_file.term          noun         fichier* original*:masc ; fichier d'origine:masc
untracked_file.term         noun         fichier* non suivi*:masc
root_folder.term            noun         dossier racine:masc
current_directory.term      noun         répertoire* actuel*:masc ; répertoire* courant*:masc
current_working_directory.term noun         répertoire* de travail actuel*:masc ; répertoire* de travail courant*:masc
parent_folder.term          noun         dossier* parent*:masc
source_folder.term          noun         dossier* source*:masc
target_folder.term          noun         dossier* cible*:masc
top_level_directory.term    noun         répertoire de premier niveau:masc
leading_directory.term      noun         répertoire de tête:masc
system_directory.term       noun         répertoire système:masc
system_folder.term          noun         dossier système:masc
data_directory.term         noun         répertoire de données:masc
data_folder.term            noun         dossier de données:masc
cache_directory.term        noun         répertoire de cache:masc
build_directory.term        noun         répertoire de construction:masc ; répertoire de compilation:masc
search_folder.term          noun         dossier de recherche:masc
trash_folder.term           noun         dossier Corbeille:masc
broken_link.term            noun         lien* cassé*:masc ; lien* brisé*:masc
dangling_symlink.term       noun         lien* symbolique* ballant*:masc
full_path.term              noun         chemin* complet*:masc
absolute_path.term          noun         chemin* absolu*:masc
relative_path.term          noun         chemin* relatif*:masc
base_name.term              noun         nom de base:masc
display_name.term           noun         nom* affiché*:masc ; nom d'affichage:masc
real_name.term              noun         nom* réel*:masc
content_type.term           noun         type de contenu:masc
access_rights.term          noun         droit d'accès:masc:plural
access_permission.term      noun         permission d'accès:fem ; autorisation d'accès:fem
read_access.term            noun         accès en lecture:masc:mass
read_permission.term        noun         permission de lecture:fem ; droit de lecture:masc
write_permission.term       noun         permission d'écriture:fem ; droit d'écriture:masc
execute_permission.term     noun         permission d'exécution:fem ; droit d'exécution:masc
write_protection.term       noun         protection en écriture:fem
random_access.term          noun         accès* aléatoire*:masc:mass ; accès* direct*:masc:mass
remote_access.term          noun         accès à distance:masc:mass ; accès* distant*:masc:mass
access_time.term            noun         date d'accès:fem ; temps d'accès:masc
modification_time.term      noun         date de modification:fem ; heure de modification:fem
creation_time.term          noun         date de création:fem ; heure de création:fem
extended_attribute.term     noun         attribut* étendu*:masc
sticky_bit.term             noun         bit* collant*:masc ; sticky bit:masc
disk_quota.term             noun         quota disque:masc
disk_label.term             noun         étiquette de disque:fem cost=0.5/0
disk_layout.term            noun         agencement du disque:masc ; organisation du disque:fem
whole_disk.term             noun         disque* entier*:masc
mount_option.term           noun         option de montage:fem
mount_table.term            noun         table de montage:fem
bind_mount.term             noun         montage* lié*:masc
primary_partition.term      noun         partition* primaire*:fem ; partition* principale*:fem
extended_partition.term     noun         partition* étendue*:fem
boot_partition.term         noun         partition d'amorçage:fem ; partition de démarrage:fem
root_partition.term         noun         partition racine:fem
system_partition.term       noun         partition système:fem
swap_partition.term         noun         partition d'échange:fem
swap_area.term              noun         zone d'échange:fem
boot_menu.term              noun         menu de démarrage:masc
bootable_flag.term          noun         indicateur d'amorçage:masc
secure_boot.term            noun         démarrage* sécurisé*:masc
dual_boot.term              noun         double* amorçage*:masc
bad_block.term              noun         bloc défectueux:masc
bad_sector.term             noun         secteur défectueux:masc
sector_size.term            noun         taille de secteur:fem
block_number.term           noun         numéro de bloc:masc
block_count.term            noun         nombre de blocs:masc
inode_number.term           noun         numéro d'inœud:masc
partition_number.term       noun         numéro de partition:masc
device_number.term          noun         numéro de périphérique:masc
volume_label.term           noun         étiquette de volume:fem
raid_array.term             noun         grappe RAID:fem ; ensemble RAID:masc
character_device.term       noun         périphérique caractère:masc ; périphérique de type caractère:masc
raw_device.term             noun         périphérique* brut*:masc
input_device.term           noun         périphérique d'entrée:masc
output_device.term          noun         périphérique de sortie:masc
pointing_device.term        noun         dispositif de pointage:masc
storage_device.term         noun         périphérique de stockage:masc
network_device.term         noun         périphérique réseau:masc
mobile_device.term          noun         appareil* mobile*:masc
removable_media.term        noun         support* amovible*:masc:mass ; média* amovible*:masc:mass
mass_storage.term           noun         stockage de masse:masc:mass
floppy_drive.term           noun         lecteur de disquettes:masc
optical_drive.term          noun         lecteur* optique*:masc
tape_drive.term             noun         lecteur de bande:masc
cd_drive.term               noun         lecteur de CD:masc
cd_rom_drive.term           noun         lecteur de CD-ROM:masc
dvd_drive.term              noun         lecteur de DVD:masc
network_drive.term          noun         lecteur réseau:masc
usb_drive.term              noun         clé USB:fem
blank_disc.term             noun         disque* vierge*:masc
audio_cd.term               noun         CD audio:masc
sd_card.term                noun         carte SD:fem
card_reader.term            noun         lecteur de cartes:masc
fingerprint_reader.term     noun         lecteur d'empreintes digitales:masc
graphics_tablet.term        noun         tablette* graphique*:fem
game_controller.term        noun         manette de jeu:fem
digital_camera.term         noun         appareil* photo numérique*:masc
usb_port.term               noun         port USB:masc
ac_adapter.term             noun         adaptateur secteur:masc
docking_station.term        noun         station d'accueil:fem
hardware_clock.term         noun         horloge* matérielle*:fem
system_clock.term           noun         horloge système:fem
real_time_clock.term        noun         horloge temps réel:fem
network_printer.term        noun         imprimante réseau:fem
laser_printer.term          noun         imprimante laser:fem
inkjet_printer.term         noun         imprimante à jet d'encre:fem
ink_cartridge.term          noun         cartouche d'encre:fem
paper_tray.term             noun         bac à papier:masc
output_tray.term            noun         bac de sortie:masc
document_feeder.term        noun         chargeur de documents:masc
office_suite.term           noun         suite* bureautique*:fem
plain_text.term             noun         texte* simple*:masc:mass ; texte* brut*:masc:mass
rich_text.term              noun         texte* enrichi*:masc:mass
clear_text.term             noun         texte en clair:masc:mass
alternative_text.term       noun         texte* alternatif*:masc
placeholder_text.term       noun         texte* indicatif*:masc:mass ; texte de substitution:masc:mass
misspelled_word.term        noun         mot* mal orthographié*:masc
code_folding.term           noun         pliage de code:masc:mass
code_completion.term        noun         complétion de code:fem
code_snippet.term           noun         extrait de code:masc
line_feed.term              noun         changement de ligne:masc ; saut de ligne:masc cost=1/0
line_count.term             noun         nombre de lignes:masc
line_length.term            noun         longueur de ligne:fem
line_numbering.term         noun         numérotation des lignes:fem:mass
letter_spacing.term         noun         espacement des lettres:masc:mass
line_width.term             noun         largeur de ligne:fem ; épaisseur du trait:fem
empty_line.term             noun         ligne* vide*:fem ; ligne* blanche*:fem
blank_page.term             noun         page* blanche*:fem ; page* vierge*:fem
column_number.term          noun         numéro de colonne:masc
column_header.term          noun         en-tête de colonne:masc
page_number.term            noun         numéro de page:masc
page_count.term             noun         nombre de pages:masc
word_count.term             noun         nombre de mots:masc
byte_count.term             noun         nombre d'octets:masc
tab_width.term              noun         largeur des tabulations:fem
tab_stop.term               noun         taquet de tabulation:masc
tab_character.term          noun         caractère de tabulation:masc
trailing_space.term         noun         espace de fin:masc ; espace en fin de ligne:masc
leading_space.term          noun         espace de début:masc ; espace en début de ligne:masc
leading_zero.term           noun         zéro* initial*:masc
trailing_slash.term         noun         barre* oblique* finale*:fem
opening_parenthesis.term    noun         parenthèse* ouvrante*:fem
closing_parenthesis.term    noun         parenthèse* fermante*:fem
opening_brace.term          noun         accolade* ouvrante*:fem
closing_brace.term          noun         accolade* fermante*:fem
closing_bracket.term        noun         crochet* fermant*:masc
opening_tag.term            noun         balise* ouvrante*:fem
closing_tag.term            noun         balise* fermante*:fem
equals_sign.term            noun         signe égal:masc
plus_sign.term              noun         signe plus:masc
minus_sign.term             noun         signe moins:masc
percent_sign.term           noun         signe pourcentage:masc
decimal_point.term          noun         séparateur* décimal*:masc
thousands_separator.term    noun         séparateur de milliers:masc
field_separator.term        noun         séparateur de champs:masc
lowercase_letter.term       noun         lettre* minuscule*:fem
uppercase_letter.term       noun         lettre* majuscule*:fem
small_caps.term             noun         petite* capitale*:fem:plural
case_sensitivity.term       noun         sensibilité à la casse:fem
whole_word.term             noun         mot* entier*:masc
character_encoding.term     noun         codage des caractères:masc ; encodage des caractères:masc
character_class.term        noun         classe de caractères:fem
character_string.term       noun         chaîne de caractères:fem cost=1/0
character_sequence.term     noun         séquence de caractères:fem
character_map.term          noun         table de caractères:fem
null_character.term         noun         caractère* nul*:masc
null_byte.term              noun         octet* nul*:masc
wide_character.term         noun         caractère* large*:masc
multibyte_sequence.term     noun         séquence* multioctet*:fem
byte_sequence.term          noun         séquence d'octets:fem
byte_order_mark.term        noun         indicateur d'ordre des octets:masc
code_page.term              noun         page de code:fem
font_family.term            noun         famille de polices:fem
font_weight.term            noun         graisse de la police:fem
text_size.term              noun         taille du texte:fem
fixed_width_font.term       noun         police à chasse fixe:fem
variable_width_font.term    noun         police à chasse variable:fem
system_font.term            noun         police système:fem
text_color.term             noun         couleur du texte:fem
text_direction.term         noun         sens du texte:masc
cell_range.term             noun         plage de cellules:fem
bar_chart.term              noun         diagramme à barres:masc
scatter_plot.term           noun         nuage de points:masc
undo_history.term           noun         historique d'annulation:masc
undo_level.term             noun         niveau d'annulation:masc
search_history.term         noun         historique de recherche:masc
command_history.term        noun         historique des commandes:masc
unsaved_change.term         noun         modification* non enregistrée*:fem
untitled_document.term      noun         document sans titre:masc
search_string.term          noun         chaîne de recherche:fem ; chaîne* recherchée*:fem
full_text_search.term       noun         recherche en texte intégral:fem
exact_match.term            noun         correspondance* exacte*:fem
pattern_matching.term       noun         correspondance de motifs:fem:mass ; recherche de motifs:fem:mass
exclude_pattern.term        noun         motif d'exclusion:masc
back_reference.term         noun         référence arrière:fem
page_size.term              noun         taille de page:fem
page_range.term             noun         plage de pages:fem
page_order.term             noun         ordre des pages:masc
cover_page.term             noun         page de garde:fem
test_page.term              noun         page de test:fem
even_page.term              noun         page* paire*:fem
odd_page.term               noun         page* impaire*:fem
paper_size.term             noun         taille du papier:fem ; format du papier:masc
paper_type.term             noun         type de papier:masc
paper_source.term           noun         source du papier:fem
print_queue.term            noun         file d'attente d'impression:fem
print_server.term           noun         serveur d'impression:masc
print_settings.term         noun         paramètre d'impression:masc:plural
print_size.term             noun         taille d'impression:fem
two_sided_printing.term     noun         impression recto verso:fem:mass
top_margin.term             noun         marge* supérieure*:fem ; marge du haut:fem
bottom_margin.term          noun         marge* inférieure*:fem ; marge du bas:fem
left_margin.term            noun         marge de gauche:fem ; marge* gauche*:fem
right_margin.term           noun         marge de droite:fem ; marge* droite*:fem
crop_mark.term              noun         trait de coupe:masc
video_player.term           noun         lecteur vidéo:masc
audio_player.term           noun         lecteur audio:masc
play_queue.term             noun         file de lecture:fem
music_library.term          noun         bibliothèque* musicale*:fem
image_gallery.term          noun         galerie d'images:fem
album_art.term              noun         pochette d'album:fem:mass ; pochette de disque:fem cost=0/1
track_number.term           noun         numéro de piste:masc
audio_track.term            noun         piste audio:fem
video_track.term            noun         piste vidéo:fem
subtitle_track.term         noun         piste de sous-titres:fem
audio_stream.term           noun         flux audio:masc
video_stream.term           noun         flux vidéo:masc
audio_output.term           noun         sortie audio:fem
audio_input.term            noun         entrée audio:fem
audio_device.term           noun         périphérique audio:masc
audio_channel.term          noun         canal audio:masc
audio_codec.term            noun         codec audio:masc
video_codec.term            noun         codec vidéo:masc
sound_server.term           noun         serveur de son:masc
volume_control.term         noun         contrôle du volume:masc
master_volume.term          noun         volume* principal*:masc
playback_speed.term         noun         vitesse de lecture:fem
slow_motion.term            noun         ralenti:masc
frames_per_second.term      noun         image par seconde:fem:plural
key_frame.term              noun         image* clé*:fem
noise_reduction.term        noun         réduction du bruit:fem
video_editing.term          noun         montage vidéo:masc:mass
video_call.term             noun         appel vidéo:masc
voice_call.term             noun         appel* vocal*:masc
speech_synthesis.term       noun         synthèse* vocale*:fem
face_detection.term         noun         détection des visages:fem
image_size.term             noun         taille de l'image:fem
image_data.term             noun         donnée d'image:fem:plural
image_editor.term           noun         éditeur d'images:masc
image_editing.term          noun         retouche d'images:fem:mass
image_processing.term       noun         traitement d'images:masc:mass
image_map.term              noun         image* cliquable*:fem
source_image.term           noun         image* source*:fem
original_image.term         noun         image* originale*:fem ; image d'origine:fem
raster_image.term           noun         image* matricielle*:fem
vector_image.term           noun         image* vectorielle*:fem
vector_graphics.term        noun         graphique* vectoriel*:masc:plural
canvas_size.term            noun         taille du canevas:fem
foreground_color.term       noun         couleur de premier plan:fem
fill_color.term             noun         couleur de remplissage:fem
highlight_color.term        noun         couleur de surbrillance:fem
accent_color.term           noun         couleur d'accentuation:fem
solid_color.term            noun         couleur* unie*:fem
color_profile.term          noun         profil de couleur:masc ; profil* colorimétrique*:masc
color_space.term            noun         espace de couleurs:masc ; espace* colorimétrique*:masc
color_management.term       noun         gestion des couleurs:fem
color_balance.term          noun         balance des couleurs:fem
color_palette.term          noun         palette de couleurs:fem cost=1/0
color_wheel.term            noun         roue* chromatique*:fem
color_tag.term              noun         marque de couleur:fem ; étiquette de couleur:fem
color_correction.term       noun         correction des couleurs:fem
color_adjustment.term       noun         ajustement des couleurs:masc
color_image.term            noun         image en couleurs:fem
grayscale_image.term        noun         image en niveaux de gris:fem
bit_depth.term              noun         profondeur de bits:fem
white_balance.term          noun         balance des blancs:fem
black_point.term            noun         point* noir*:masc
white_point.term            noun         point* blanc*:masc
black_point_compensation.term noun         compensation du point noir:fem
rendering_intent.term       noun         mode de rendu:masc ; intention de rendu:fem
gamma_correction.term       noun         correction gamma:fem
layer_group.term            noun         groupe de calques:masc
layer_stack.term            noun         pile de calques:fem
layer_mode.term             noun         mode de calque:masc
layer_boundary.term         noun         bord du calque:masc
text_layer.term             noun         calque de texte:masc
background_layer.term       noun         calque d'arrière-plan:masc
floating_selection.term     noun         sélection* flottante*:fem
free_select.term            noun         sélection à main levée:fem
fuzzy_select.term           noun         sélection* contiguë*:fem
selection_outline.term      noun         contour de la sélection:masc
blend_mode.term             noun         mode de fusion:masc
blend_space.term            noun         espace de fusion:masc
composite_mode.term         noun         mode* composite*:masc ; mode de composition:masc
composite_space.term        noun         espace* composite*:masc ; espace de composition:masc
paint_mode.term             noun         mode de peinture:masc
paint_tool.term             noun         outil de peinture:masc
paint_dynamics.term         noun         dynamique de brosse:fem:singular ; dynamique de la brosse:fem:singular
selection_tool.term         noun         outil de sélection:masc
transform_tool.term         noun         outil de transformation:masc
clone_tool.term             noun         outil de clonage:masc
crop_tool.term              noun         outil de découpage:masc ; outil de recadrage:masc
move_tool.term              noun         outil de déplacement:masc
fill_tool.term              noun         outil de remplissage:masc
text_tool.term              noun         outil texte:masc
tool_options.term           noun         option de l'outil:fem:plural
tool_preset.term            noun         préréglage d'outil:masc
bucket_fill.term            noun         remplissage:masc cost=1/0 ; pot de peinture:masc
brush_size.term             noun         taille de la brosse:fem
gradient_editor.term        noun         éditeur de dégradés:masc
gaussian_blur.term          noun         flou* gaussien*:masc
edge_detection.term         noun         détection de contours:fem
red_eye_removal.term        noun         suppression des yeux rouges:fem
bump_map.term               noun         carte de relief:fem
line_art.term               noun         dessin au trait:masc:mass
light_source.term           noun         source de lumière:fem
sample_point.term           noun         point d'échantillonnage:masc
control_point.term          noun         point de contrôle:masc
anchor_point.term           noun         point d'ancrage:masc
vanishing_point.term        noun         point de fuite:masc
bezier_curve.term           noun         courbe de Bézier:fem
grid_line.term              noun         ligne de grille:fem
dashed_line.term            noun         ligne en tirets:fem
solid_line.term             noun         ligne* continue*:fem
x_axis.term                 noun         axe X:masc
y_axis.term                 noun         axe Y:masc
z_axis.term                 noun         axe Z:masc
x_coordinate.term           noun         coordonnée X:fem
y_coordinate.term           noun         coordonnée Y:fem
x_offset.term               noun         décalage X:masc
y_offset.term               noun         décalage Y:masc
tile_cache.term             noun         cache de tuiles:masc
hardware_acceleration.term  noun         accélération* matérielle*:fem
software_rendering.term     noun         rendu* logiciel*:masc:mass
lossless_compression.term   noun         compression sans perte:fem
lossy_compression.term      noun         compression avec perte:fem
compression_ratio.term      noun         taux de compression:masc
compression_level.term      noun         niveau de compression:masc
focal_length.term           noun         distance* focale*:fem
shutter_speed.term          noun         vitesse d'obturation:fem
exposure_time.term          noun         temps d'exposition:masc
contact_list.term           noun         liste de contacts:fem ; liste des contacts:fem
task_list.term              noun         liste de tâches:fem ; liste des tâches:fem
memo_list.term              noun         liste de mémos:fem
message_list.term           noun         liste des messages:fem
to_do_list.term             noun         liste de choses à faire:fem
mailing_address.term        noun         adresse* postale*:fem
reply_to_address.term       noun         adresse de réponse:fem
mail_account.term           noun         compte de messagerie:masc
mail_client.term            noun         client de messagerie:masc cost=0.5/0
mail_folder.term            noun         dossier de courriels:masc
drafts_folder.term          noun         dossier Brouillons:masc
junk_folder.term            noun         dossier des pourriels:masc
junk_message.term           noun         pourriel:masc cost=1/0 ; message* indésirable*:masc
spam_filter.term            noun         filtre antispam:masc
incoming_mail.term          noun         courrier* entrant*:masc:mass
outgoing_mail.term          noun         courrier* sortant*:masc:mass
unread_message.term         noun         message* non lu*:masc
original_message.term       noun         message d'origine:masc ; message* original*:masc
forwarded_message.term      noun         message* transféré*:masc
message_body.term           noun         corps du message:masc
message_header.term         noun         en-tête de message:masc ; en-tête du message:masc
message_preview.term        noun         aperçu du message:masc
message_filter.term         noun         filtre de messages:masc
header_field.term           noun         champ d'en-tête:masc
subject_line.term           noun         ligne d'objet:fem
quoted_text.term            noun         texte* cité*:masc:mass
return_receipt.term         noun         accusé de réception:masc
blind_carbon_copy.term      noun         copie* cachée*:fem
attached_file.term          noun         fichier* joint*:masc
composer_window.term        noun         fenêtre de rédaction:fem
discussion_thread.term      noun         fil de discussion:masc cost=1/0
chat_room.term              noun         salon de discussion:masc
group_chat.term             noun         discussion de groupe:fem
news_feed.term              noun         flux d'actualités:masc
rss_feed.term               noun         flux RSS:masc
feed_reader.term            noun         lecteur de flux:masc
meeting_request.term        noun         demande de réunion:fem
meeting_invitation.term     noun         invitation à une réunion:fem
all_day_event.term          noun         événement sur une journée entière:masc
free_busy_information.term  noun         information de disponibilité:fem:plural
start_date.term             noun         date de début:fem
end_date.term               noun         date de fin:fem
start_time.term             noun         heure de début:fem
end_time.term               noun         heure de fin:fem
work_week.term              noun         semaine de travail:fem
work_day.term               noun         jour* ouvré*:masc cost=0.5/0 ; journée de travail:fem cost=1/0
week_number.term            noun         numéro de semaine:masc
standard_time.term          noun         heure* normale*:fem
universal_time.term         noun         temps* universel*:masc
current_time.term           noun         heure* actuelle*:fem
elapsed_time.term           noun         temps* écoulé*:masc
remaining_time.term         noun         temps* restant*:masc
time_interval.term          noun         intervalle de temps:masc
time_range.term             noun         plage* horaire*:fem
date_range.term             noun         plage de dates:fem
time_limit.term             noun         limite de temps:fem
leap_second.term            noun         seconde* intercalaire*:fem
system_time.term            noun         heure système:fem ; temps système:masc
time_format.term            noun         format de l'heure:masc ; format* horaire*:masc
date_format.term            noun         format de date:masc
24_hour_format.term         noun         format 24 heures:masc
12_hour_format.term         noun         format 12 heures:masc
country_code.term           noun         code de pays:masc
web_browser.term            noun         navigateur Web:masc ; navigateur web:masc
web_page.term               noun         page Web:fem cost=0.5/0 ; page web:fem cost=0.5/0
web_server.term             noun         serveur Web:masc ; serveur web:masc
web_application.term        noun         application Web:fem ; application web:fem
web_service.term            noun         service Web:masc ; service web:masc
web_address.term            noun         adresse Web:fem
web_interface.term          noun         interface Web:fem
web_search.term             noun         recherche sur le Web:fem
start_page.term             noun         page de démarrage:fem
login_page.term             noun         page de connexion:fem
landing_page.term           noun         page de destination:fem
browsing_history.term       noun         historique de navigation:masc
browsing_data.term          noun         donnée de navigation:fem:plural
private_browsing.term       noun         navigation* privée*:fem:mass
third_party_cookie.term     noun         cookie tiers:masc
tracking_protection.term    noun         protection contre le pistage:fem
reader_mode.term            noun         mode lecture:masc
developer_tools.term        noun         outil de développement:masc:plural
user_agent.term             noun         agent utilisateur:masc
breadcrumb_trail.term       noun         fil d'Ariane:masc
site_map.term               noun         plan du site:masc
content_management_system.term noun         système de gestion de contenu:masc
remote_content.term         noun         contenu* distant*:masc:mass
query_string.term           noun         chaîne de requête:fem
status_code.term            noun         code d'état:masc
request_body.term           noun         corps de la requête:masc
http_request.term           noun         requête HTTP:fem
http_header.term            noun         en-tête HTTP:masc
bad_request.term            noun         requête* incorrecte*:fem
bad_gateway.term            noun         passerelle* incorrecte*:fem
rate_limit.term             noun         limite de débit:fem
billing_address.term        noun         adresse de facturation:fem
shipping_address.term       noun         adresse de livraison:fem
free_trial.term             noun         essai* gratuit*:masc
trial_version.term          noun         version d'évaluation:fem
online_account.term         noun         compte en ligne:masc
account_settings.term       noun         paramètre du compte:masc:plural
privacy_settings.term       noun         paramètre de confidentialité:masc:plural
cloud_storage.term          noun         stockage en ligne:masc:mass ; stockage dans le nuage:masc:mass
mobile_app.term             noun         application* mobile*:fem
app_store.term              noun         boutique d'applications:fem
in_app_purchase.term        noun         achat* intégré*:masc
push_notification.term      noun         notification push:fem
mobile_data.term            noun         donnée* mobile*:fem:plural
mobile_broadband.term       noun         haut débit mobile:masc:mass
mobile_network.term         noun         réseau* mobile*:masc
data_roaming.term           noun         itinérance des données:fem:mass
data_usage.term             noun         consommation de données:fem
data_plan.term              noun         forfait de données:masc
location_services.term      noun         service de localisation:masc:plural
voice_message.term          noun         message* vocal*:masc
missed_call.term            noun         appel* manqué*:masc
call_log.term               noun         journal des appels:masc
call_forwarding.term        noun         renvoi d'appel:masc:mass
puk_code.term               noun         code PUK:masc
command_line_option.term    noun         option de ligne de commande:fem ; option de la ligne de commande:fem
command_line_argument.term  noun         argument de ligne de commande:masc
command_line_tool.term      noun         outil en ligne de commande:masc
command_interpreter.term    noun         interpréteur de commandes:masc cost=1/0
built_in_command.term       noun         commande* interne*:fem
shell_script.term           noun         script shell:masc
shell_command.term          noun         commande shell:fem
login_shell.term            noun         shell de connexion:masc ; interpréteur de connexion:masc
controlling_terminal.term   noun         terminal de contrôle:masc
line_discipline.term        noun         discipline de ligne:fem
input_stream.term           noun         flux d'entrée:masc
output_stream.term          noun         flux de sortie:masc
data_stream.term            noun         flux de données:masc
input_data.term             noun         donnée d'entrée:fem:plural
raw_data.term               noun         donnée* brute*:fem:plural
user_data.term              noun         donnée utilisateur:fem:plural
user_input.term             noun         saisie de l'utilisateur:fem:mass
output_format.term          noun         format de sortie:masc
input_format.term           noun         format d'entrée:masc
verbose_output.term         noun         sortie* détaillée*:fem ; sortie* verbeuse*:fem
debug_output.term           noun         sortie de débogage:fem
format_specifier.term       noun         spécificateur de format:masc
conversion_specifier.term   noun         spécificateur de conversion:masc
empty_string.term           noun         chaîne* vide*:fem
string_literal.term         noun         chaîne* littérale*:fem
exit_status.term            noun         état de sortie:masc ; code de retour:masc
return_code.term            noun         code de retour:masc
warning_message.term        noun         message d'avertissement:masc
status_message.term         noun         message d'état:masc
help_message.term           noun         message d'aide:masc
log_message.term            noun         message de journal:masc
log_level.term              noun         niveau de journalisation:masc
log_entry.term              noun         entrée de journal:fem
system_log.term             noun         journal système:masc
event_log.term              noun         journal des événements:masc
error_log.term              noun         journal des erreurs:masc
error_console.term          noun         console d'erreurs:fem
input_output_error.term     noun         erreur d'entrée/sortie:fem
system_error.term           noun         erreur système:fem
network_error.term          noun         erreur réseau:fem
server_error.term           noun         erreur du serveur:fem
hardware_error.term         noun         erreur* matérielle*:fem
page_fault.term             noun         défaut de page:masc
broken_pipe.term            noun         tube* cassé*:masc ; relais* brisé*:masc
sanity_check.term           noun         vérification de cohérence:fem ; contrôle de validité:masc
integrity_check.term        noun         vérification d'intégrité:fem ; contrôle d'intégrité:masc
version_information.term    noun         information de version:fem:plural
system_information.term     noun         information système:fem:plural
revision_number.term        noun         numéro de révision:masc
sequence_number.term        noun         numéro de séquence:masc
default_setting.term        noun         paramètre par défaut:masc ; réglage par défaut:masc
integer_value.term          noun         valeur* entière*:fem
numeric_value.term          noun         valeur* numérique*:fem
boolean_value.term          noun         valeur* booléenne*:fem
null_value.term             noun         valeur* nulle*:fem
key_value_pair.term         noun         paire clé-valeur:fem
maximum_number.term         noun         nombre* maximal*:masc ; nombre maximum:masc
minimum_number.term         noun         nombre* minimal*:masc ; nombre minimum:masc
maximum_size.term           noun         taille* maximale*:fem
minimum_size.term           noun         taille* minimale*:fem
maximum_length.term         noun         longueur* maximale*:fem
minimum_length.term         noun         longueur* minimale*:fem
maximum_value.term          noun         valeur* maximale*:fem
minimum_value.term          noun         valeur* minimale*:fem
maximum_width.term          noun         largeur* maximale*:fem
minimum_width.term          noun         largeur* minimale*:fem
maximum_height.term         noun         hauteur* maximale*:fem
minimum_height.term         noun         hauteur* minimale*:fem
maximum_depth.term          noun         profondeur* maximale*:fem
size_limit.term             noun         limite de taille:fem ; taille* limite*:fem
upper_limit.term            noun         limite* supérieure*:fem
lower_limit.term            noun         limite* inférieure*:fem
upper_bound.term            noun         borne* supérieure*:fem
lower_bound.term            noun         borne* inférieure*:fem
soft_limit.term             noun         limite* souple*:fem
hard_limit.term             noun         limite* stricte*:fem
resource_limit.term         noun         limite de ressources:fem
long_option.term            noun         option* longue*:fem
short_option.term           noun         option* courte*:fem
mandatory_argument.term     noun         argument* obligatoire*:masc
optional_argument.term      noun         argument* facultatif*:masc ; argument* optionnel*:masc
positional_argument.term    noun         argument* positionnel*:masc
extra_operand.term          noun         opérande* supplémentaire*:masc
argument_list.term          noun         liste d'arguments:fem
comma_separated_list.term   noun         liste* séparée* par des virgules:fem
background_process.term     noun         processus en arrière-plan:masc
background_task.term        noun         tâche de fond:fem ; tâche en arrière-plan:fem
scheduled_task.term         noun         tâche* planifiée*:fem
zombie_process.term         noun         processus* zombie*:masc
process_group.term          noun         groupe de processus:masc
control_group.term          noun         groupe de contrôle:masc
job_control.term            noun         contrôle des tâches:masc
batch_processing.term       noun         traitement par lots:masc:mass
helper_program.term         noun         programme* auxiliaire*:masc ; programme d'assistance:masc
system_service.term         noun         service système:masc
system_bus.term             noun         bus système:masc
system_resource.term        noun         ressource système:fem
system_load.term            noun         charge du système:fem
load_balancer.term          noun         répartiteur de charge:masc
signal_handler.term         noun         gestionnaire de signal:masc
signal_mask.term            noun         masque de signaux:masc
event_handler.term          noun         gestionnaire d'événements:masc
event_loop.term             noun         boucle d'événements:fem
main_loop.term              noun         boucle* principale*:fem
scheduling_policy.term      noun         politique d'ordonnancement:fem
context_switch.term         noun         changement de contexte:masc
cpu_time.term               noun         temps processeur:masc
cpu_usage.term              noun         utilisation du processeur:fem
clock_tick.term             noun         tic d'horloge:masc ; top d'horloge:masc
real_time.term              noun         temps* réel*:masc
run_level.term              noun         niveau d'exécution:masc
execution_time.term         noun         temps d'exécution:masc
memory_address.term         noun         adresse mémoire:fem
memory_block.term           noun         bloc mémoire:masc ; bloc de mémoire:masc
memory_segment.term         noun         segment de mémoire:masc
memory_range.term           noun         plage mémoire:fem ; plage de mémoire:fem
memory_limit.term           noun         limite de mémoire:fem
memory_management.term      noun         gestion de la mémoire:fem
read_only_memory.term       noun         mémoire* morte*:fem
kernel_space.term           noun         espace noyau:masc
kernel_module.term          noun         module du noyau:masc ; module noyau:masc
kernel_panic.term           noun         panique du noyau:fem
message_queue.term          noun         file de messages:fem ; file d'attente de messages:fem
semaphore_array.term        noun         tableau de sémaphores:masc
buffer_size.term            noun         taille du tampon:fem
cache_size.term             noun         taille du cache:fem
ring_buffer.term            noun         tampon* circulaire*:masc
frame_buffer.term           noun         tampon d'image:masc
integer_overflow.term       noun         dépassement d'entier:masc
stack_trace.term            noun         trace de la pile:fem ; trace d'appels:fem
host_system.term            noun         système* hôte*:masc
guest_system.term           noun         système* invité*:masc
embedded_system.term        noun         système* embarqué*:masc
machine_code.term           noun         code machine:masc
object_code.term            noun         code objet:masc
code_block.term             noun         bloc de code:masc
code_coverage.term          noun         couverture de code:fem
scripting_language.term     noun         langage de script:masc
markup_language.term        noun         langage de balisage:masc
query_language.term         noun         langage de requête:masc
assembly_language.term      noun         langage d'assemblage:masc
programming_interface.term  noun         interface de programmation:fem
integrated_development_environment.term noun         environnement* de développement intégré*:masc
development_kit.term        noun         kit de développement:masc
build_system.term           noun         système de construction:masc ; système de compilation:masc
compiler_flag.term          noun         option de compilation:fem
standard_library.term       noun         bibliothèque standard:fem
shared_object.term          noun         objet* partagé*:masc
dynamic_linking.term        noun         édition* de liens dynamique*:fem:mass
symbol_list.term            noun         liste de symboles:fem
restore_point.term          noun         point de restauration:masc
method_call.term            noun         appel de méthode:masc
callback_function.term      noun         fonction de rappel:fem
data_source.term            noun         source de données:fem
data_model.term             noun         modèle de données:masc
data_block.term             noun         bloc de données:masc
data_format.term            noun         format de données:masc
data_transfer.term          noun         transfert de données:masc
data_warehouse.term         noun         entrepôt de données:masc
hash_function.term          noun         fonction de hachage:fem
hash_algorithm.term         noun         algorithme de hachage:masc
hash_value.term             noun         valeur de hachage:fem
lookup_table.term           noun         table de correspondance:fem
syntax_tree.term            noun         arbre* syntaxique*:masc
root_node.term              noun         nœud racine:masc
child_node.term             noun         nœud* enfant*:masc
parent_node.term            noun         nœud* parent*:masc
root_element.term           noun         élément racine:masc
child_element.term          noun         élément* enfant*:masc
parent_class.term           noun         classe* parente*:fem
reference_count.term        noun         compteur de références:masc
garbage_collector.term      noun         ramasse-miettes:masc
floating_point_number.term  noun         nombre à virgule flottante:masc
fixed_point.term            noun         virgule* fixe*:fem
double_precision.term       noun         double* précision*:fem
unsigned_integer.term       noun         entier* non signé*:masc
signed_integer.term         noun         entier* signé*:masc
random_number.term          noun         nombre* aléatoire*:masc
random_seed.term            noun         graine* aléatoire*:fem
bit_mask.term               noun         masque de bits:masc
most_significant_bit.term   noun         bit de poids fort:masc
least_significant_bit.term  noun         bit de poids faible:masc
reserved_word.term          noun         mot* réservé*:masc
type_cast.term              noun         transtypage:masc
type_checking.term          noun         vérification des types:fem:mass
exception_handling.term     noun         gestion des exceptions:fem:mass
control_flow.term           noun         flot de contrôle:masc
side_effect.term            noun         effet de bord:masc
design_pattern.term         noun         patron de conception:masc
edge_case.term              noun         cas* limite*:masc
test_case.term              noun         cas de test:masc
regression_test.term        noun         test de non-régression:masc
breaking_change.term        noun         changement* incompatible*:masc
crash_report.term           noun         rapport de plantage:masc
feature_request.term        noun         demande de fonctionnalité:fem
known_issue.term            noun         problème* connu*:masc
technical_support.term      noun         assistance* technique*:fem:mass
staged_change.term          noun         modification* indexée*:fem
unstaged_change.term        noun         modification* non indexée*:fem
uncommitted_change.term     noun         modification* non validée*:fem
local_change.term           noun         modification* locale*:fem
commit_range.term           noun         plage de commits:fem
root_commit.term            noun         commit racine:masc
parent_commit.term          noun         commit* parent*:masc
merge_commit.term           noun         commit de fusion:masc
commit_object.term          noun         objet commit:masc
tree_object.term            noun         objet arbre:masc
blob_object.term            noun         objet blob:masc
tag_object.term             noun         objet étiquette:masc
loose_object.term           noun         objet* esseulé*:masc ; objet* seul*:masc
packed_object.term          noun         objet* empaqueté*:masc
unreachable_object.term     noun         objet* inaccessible*:masc ; objet* inatteignable*:masc
object_database.term        noun         base de données d'objets:fem
object_id.term              noun         identifiant d'objet:masc
pack_index.term             noun         index de paquet:masc
bitmap_index.term           noun         index de bitmap:masc
reverse_index.term          noun         index* inverse*:masc
bare_repository.term        noun         dépôt* nu*:masc
remote_repository.term      noun         dépôt* distant*:masc cost=0.5/0
git_repository.term         noun         dépôt git:masc
current_branch.term         noun         branche* courante*:fem ; branche* actuelle*:fem
upstream_branch.term        noun         branche amont:fem cost=0.5/0
remote_tracking_branch.term noun         branche de suivi à distance:fem
detached_head.term          noun         HEAD* détachée*:fem
symbolic_reference.term     noun         référence* symbolique*:fem
merge_base.term             noun         base de fusion:fem
three_way_merge.term        noun         fusion à trois points:fem
conflict_marker.term        noun         marqueur de conflit:masc
conflict_resolution.term    noun         résolution de conflits:fem
rename_detection.term       noun         détection de renommage:fem
shallow_clone.term          noun         clone* superficiel*:masc
sparse_checkout.term        noun         extraction* clairsemée*:fem ; extraction* partielle*:fem
interactive_rebase.term     noun         rebasage* interactif*:masc
stash_entry.term            noun         entrée de remisage:fem
hunk_header.term            noun         en-tête de section:masc
cover_letter.term           noun         lettre d'accompagnement:fem
patch_series.term           noun         série de correctifs:fem
source_tree.term            noun         arborescence des sources:fem
software_package.term       noun         paquet* logiciel*:masc
broken_package.term         noun         paquet* cassé*:masc
package_list.term           noun         liste des paquets:fem
package_management.term     noun         gestion des paquets:fem
package_name.term           noun         nom de paquet:masc ; nom du paquet:masc
package_cache.term          noun         cache des paquets:masc
maintainer_script.term      noun         script du responsable:masc
control_file.term           noun         fichier de contrôle:masc
unmet_dependency.term       noun         dépendance* non satisfaite*:fem
dependency_problem.term     noun         problème de dépendances:masc
dependency_tree.term        noun         arbre des dépendances:masc
software_update.term        noun         mise* à jour logicielle*:fem
system_update.term          noun         mise à jour du système:fem
system_upgrade.term         noun         mise à niveau du système:fem
firmware_update.term        noun         mise à jour du micrologiciel:fem
software_source.term        noun         source de logiciels:fem
software_center.term        noun         logithèque:fem
language_pack.term          noun         paquet* linguistique*:masc
beta_version.term           noun         version bêta:fem
upstream_version.term       noun         version amont:fem
latest_version.term         noun         dernière* version*:fem
nightly_build.term          noun         version* quotidienne*:fem
long_term_support.term      noun         prise en charge à long terme:fem:mass
installation_media.term     noun         support d'installation:masc:mass
setup_wizard.term           noun         assistant de configuration:masc
archive_member.term         noun         membre de l'archive:masc
tar_archive.term            noun         archive tar:fem
zip_archive.term            noun         archive zip:fem
database_server.term        noun         serveur de base de données:masc
database_engine.term        noun         moteur de base de données:masc
database_management_system.term noun         système de gestion de base de données:masc
unique_constraint.term      noun         contrainte d'unicité:fem
not_null_constraint.term    noun         contrainte de non-nullité:fem
check_constraint.term       noun         contrainte de vérification:fem
prepared_statement.term     noun         instruction* préparée*:fem ; requête* préparée*:fem
sql_statement.term          noun         instruction SQL:fem
sql_query.term              noun         requête SQL:fem
query_plan.term             noun         plan de requête:masc
result_set.term             noun         ensemble de résultats:masc ; jeu de résultats:masc
inner_join.term             noun         jointure* interne*:fem
outer_join.term             noun         jointure* externe*:fem
aggregate_function.term     noun         fonction d'agrégat:fem
window_function.term        noun         fonction de fenêtrage:fem
foreign_table.term          noun         table* distante*:fem
system_catalog.term         noun         catalogue système:masc
transaction_log.term        noun         journal des transactions:masc
standby_server.term         noun         serveur de secours:masc
connection_string.term      noun         chaîne de connexion:fem
connection_pool.term        noun         pool de connexions:masc
full_backup.term            noun         sauvegarde* complète*:fem
internet_connection.term    noun         connexion Internet:fem ; connexion à Internet:fem
internet_access.term        noun         accès à Internet:masc:mass
network_access.term         noun         accès au réseau:masc:mass
network_address.term        noun         adresse réseau:fem
network_settings.term       noun         paramètre réseau:masc:plural
network_configuration.term  noun         configuration réseau:fem
network_service.term        noun         service réseau:masc
network_share.term          noun         partage réseau:masc
network_traffic.term        noun         trafic réseau:masc:mass
network_protocol.term       noun         protocole réseau:masc
network_name.term           noun         nom du réseau:masc
subnet_mask.term            noun         masque de sous-réseau:masc
local_network.term          noun         réseau* local*:masc
wired_network.term          noun         réseau* filaire*:masc
wired_connection.term       noun         connexion* filaire*:fem
metered_connection.term     noun         connexion* limitée*:fem
wi_fi_network.term          noun         réseau Wi-Fi:masc
wi_fi_hotspot.term          noun         point d'accès Wi-Fi:masc
vpn_connection.term         noun         connexion VPN:fem
signal_strength.term        noun         force du signal:fem ; puissance du signal:fem
hardware_address.term       noun         adresse* matérielle*:fem
broadcast_address.term      noun         adresse de diffusion:fem
loopback_address.term       noun         adresse de bouclage:fem
source_address.term         noun         adresse* source*:fem
start_address.term          noun         adresse de début:fem
end_address.term            noun         adresse de fin:fem
address_family.term         noun         famille d'adresses:fem
address_range.term          noun         plage d'adresses:fem
fully_qualified_domain_name.term noun         nom* de domaine pleinement qualifié*:masc
dns_server.term             noun         serveur DNS:masc
dns_lookup.term             noun         résolution DNS:fem
reverse_lookup.term         noun         résolution* inverse*:fem
proxy_server.term           noun         serveur* mandataire*:masc cost=0.5/0 ; serveur proxy:masc
reverse_proxy.term          noun         proxy* inverse*:masc
file_server.term            noun         serveur de fichiers:masc
time_server.term            noun         serveur de temps:masc
server_response.term        noun         réponse du serveur:fem
remote_host.term            noun         hôte* distant*:masc
remote_machine.term         noun         machine* distante*:fem
remote_end.term             noun         extrémité* distante*:fem
remote_login.term           noun         connexion à distance:fem
port_range.term             noun         plage de ports:fem
listening_port.term         noun         port d'écoute:masc
packet_loss.term            noun         perte de paquets:fem
packet_filter.term          noun         filtre de paquets:masc
firewall_rule.term          noun         règle de pare-feu:fem
flow_control.term           noun         contrôle de flux:masc
control_connection.term     noun         connexion de contrôle:fem
data_connection.term        noun         connexion de données:fem
connection_timeout.term     noun         délai de connexion:masc
time_to_live.term           noun         durée de vie:fem
response_time.term          noun         temps de réponse:masc
transfer_rate.term          noun         taux de transfert:masc
download_speed.term         noun         vitesse de téléchargement:fem
upload_speed.term           noun         vitesse d'envoi:fem
baud_rate.term              noun         débit en bauds:masc
internet_service_provider.term noun         fournisseur d'accès à Internet:masc
service_provider.term       noun         fournisseur de services:masc
login_name.term             noun         nom de connexion:masc ; identifiant de connexion:masc
user_id.term                noun         identifiant utilisateur:masc ; identifiant d'utilisateur:masc
group_id.term               noun         identifiant de groupe:masc
user_profile.term           noun         profil utilisateur:masc
user_session.term           noun         session utilisateur:fem
user_group.term             noun         groupe d'utilisateurs:masc
user_experience.term        noun         expérience utilisateur:fem
primary_group.term          noun         groupe* principal*:masc ; groupe* primaire*:masc
guest_account.term          noun         compte invité:masc
administrator_account.term  noun         compte administrateur:masc
system_account.term         noun         compte système:masc
root_password.term          noun         mot de passe du superutilisateur:masc ; mot de passe root:masc
root_privileges.term        noun         privilège du superutilisateur:masc:plural
administrative_privileges.term noun         privilège d'administration:masc:plural
master_password.term        noun         mot* de passe principal*:masc ; mot de passe maître:masc
strong_password.term        noun         mot* de passe robuste*:masc
password_strength.term      noun         robustesse du mot de passe:fem
password_reset.term         noun         réinitialisation du mot de passe:fem
password_hint.term          noun         indice de mot de passe:masc
last_login.term             noun         dernière* connexion*:fem
login_attempt.term          noun         tentative de connexion:fem
failed_login.term           noun         échec de connexion:masc
authentication_failure.term noun         échec d'authentification:masc
two_step_verification.term  noun         validation en deux étapes:fem
verification_code.term      noun         code de vérification:masc
recovery_key.term           noun         clé de récupération:fem
refresh_token.term          noun         jeton d'actualisation:masc
api_key.term                noun         clé d'API:fem ; clé API:fem
parental_controls.term      noun         contrôle* parental*:masc:singular
pre_shared_key.term         noun         clé* prépartagée*:fem
signing_key.term            noun         clé de signature:fem
encryption_key.term         noun         clé de chiffrement:fem
host_key.term               noun         clé d'hôte:fem
key_exchange.term           noun         échange de clés:masc
key_id.term                 noun         identifiant de clé:masc
cipher_suite.term           noun         suite de chiffrement:fem
end_to_end_encryption.term  noun         chiffrement de bout en bout:masc
disk_encryption.term        noun         chiffrement du disque:masc
message_digest.term         noun         empreinte du message:fem
certificate_chain.term      noun         chaîne de certificats:fem
root_certificate.term       noun         certificat racine:masc
client_certificate.term     noun         certificat client:masc
server_certificate.term     noun         certificat du serveur:masc
ca_certificate.term         noun         certificat d'autorité de certification:masc
self_signed_certificate.term noun         certificat* autosigné*:masc
certificate_revocation_list.term noun         liste de révocation de certificats:fem
trust_level.term            noun         niveau de confiance:masc
web_of_trust.term           noun         réseau de confiance:masc
secure_connection.term      noun         connexion* sécurisée*:fem
security_risk.term          noun         risque de sécurité:masc
security_policy.term        noun         politique de sécurité:fem
security_context.term       noun         contexte de sécurité:masc
root_user.term              noun         superutilisateur:masc cost=1/0 ; utilisateur root:masc
regular_user.term           noun         utilisateur* normal*:masc
power_user.term             noun         utilisateur* avancé*:masc
network_administrator.term  noun         administrateur réseau:masc
package_maintainer.term     noun         responsable du paquet:either ; mainteneur du paquet:masc
copyright_holder.term       noun         détenteur des droits d'auteur:masc
default_application.term    noun         application par défaut:fem
favorite_application.term   noun         application* favorite*:fem
application_window.term     noun         fenêtre de l'application:fem
application_launcher.term   noun         lanceur d'applications:masc
application_id.term         noun         identifiant d'application:masc
active_window.term          noun         fenêtre* active*:fem
current_window.term         noun         fenêtre* actuelle*:fem
window_border.term          noun         bordure de fenêtre:fem
window_decoration.term      noun         décoration de fenêtre:fem
modal_dialog.term           noun         boîte* de dialogue modale*:fem
confirmation_dialog.term    noun         boîte de dialogue de confirmation:fem
about_dialog.term           noun         boîte de dialogue À propos:fem
dockable_dialog.term        noun         fenêtre* ancrable*:fem
resize_handle.term          noun         poignée de redimensionnement:fem
drop_target.term            noun         cible de dépôt:fem
layout_style.term           noun         style d'agencement:masc
display_mode.term           noun         mode d'affichage:masc
display_settings.term       noun         paramètre d'affichage:masc:plural
display_server.term         noun         serveur d'affichage:masc
x_server.term               noun         serveur X:masc
quick_settings.term         noun         réglage* rapide*:masc:plural
advanced_settings.term      noun         paramètre* avancé*:masc:plural
visual_effect.term          noun         effet* visuel*:masc
desktop_notification.term   noun         notification de bureau:fem
desktop_shortcut.term       noun         raccourci sur le bureau:masc
custom_shortcut.term        noun         raccourci* personnalisé*:masc
assistive_technology.term   noun         technologie d'assistance:fem
universal_access.term       noun         accès* universel*:masc:mass
braille_display.term        noun         plage braille:fem
pointer_speed.term          noun         vitesse du pointeur:fem
screen_edge.term            noun         bord de l'écran:masc
screen_rotation.term        noun         rotation de l'écran:fem
screen_size.term            noun         taille de l'écran:fem
blank_screen.term           noun         écran* vide*:masc ; écran* noir*:masc
external_monitor.term       noun         écran* externe*:masc
text_cursor.term            noun         curseur de texte:masc
command_palette.term        noun         palette de commandes:fem
navigation_pane.term        noun         volet de navigation:masc
page_thumbnail.term         noun         vignette de page:fem
live_preview.term           noun         aperçu en direct:masc
preview_image.term          noun         image d'aperçu:fem
clipboard_contents.term     noun         contenu du presse-papiers:masc:singular
primary_selection.term      noun         sélection* primaire*:fem
date_navigator.term         noun         navigateur de dates:masc
recurring_event.term        noun         événement* récurrent*:masc
overdue_task.term           noun         tâche en retard:fem
completed_task.term         noun         tâche* terminée*:fem
assigned_task.term          noun         tâche* attribuée*:fem
cancellation_notice.term    noun         avis d'annulation:masc
sticky_note.term            noun         pense-bête:masc
personal_information.term   noun         information* personnelle*:fem:plural
home_phone.term             noun         téléphone* personnel*:masc
work_phone.term             noun         téléphone* professionnel*:masc
mobile_phone.term           noun         téléphone* portable*:masc
job_title.term              noun         intitulé du poste:masc
high_score.term             noun         meilleur* score*:masc
saved_game.term             noun         partie* sauvegardée*:fem
mail_spool.term             noun         spoule de courrier:masc
mail_delivery.term          noun         distribution du courrier:fem
incoming_server.term        noun         serveur de réception:masc
outgoing_server.term        noun         serveur d'envoi:masc
html_message.term           noun         message HTML:masc
cc_field.term               noun         champ Cc:masc
bcc_field.term              noun         champ Cci:masc
message_id.term             noun         identifiant de message:masc
message_source.term         noun         source du message:fem
filter_rule.term            noun         règle de filtrage:fem
offline_use.term            noun         utilisation hors ligne:fem:mass
file_manager_window.term    noun         fenêtre du gestionnaire de fichiers:fem
file_locking.term           noun         verrouillage de fichiers:masc:mass
file_mode.term              noun         mode du fichier:masc
file_offset.term            noun         position dans le fichier:fem
file_history.term           noun         historique des fichiers:masc
file_filter.term            noun         filtre de fichiers:masc
backing_file.term           noun         fichier* sous-jacent*:masc
split_archive.term          noun         archive* scindée*:fem
extended_header.term        noun         en-tête* étendu*:masc
link_target.term            noun         cible du lien:fem
link_count.term             noun         nombre de liens:masc
directory_entry.term        noun         entrée de répertoire:fem
directory_listing.term      noun         liste du répertoire:fem
directory_structure.term    noun         structure de répertoires:fem
path_component.term         noun         composant du chemin:masc
path_separator.term         noun         séparateur de chemin:masc
drive_letter.term           noun         lettre de lecteur:fem
network_location.term       noun         emplacement réseau:masc
original_location.term      noun         emplacement d'origine:masc
original_position.term      noun         position d'origine:fem
disk_cache.term             noun         cache disque:masc
disk_partition.term         noun         partition de disque:fem
disk_identifier.term        noun         identifiant de disque:masc
disk_size.term              noun         taille du disque:fem
master_boot_record.term     noun         secteur* d'amorçage principal*:masc
boot_option.term            noun         option de démarrage:fem
boot_order.term             noun         ordre de démarrage:masc
boot_disk.term              noun         disque de démarrage:masc
boot_image.term             noun         image d'amorçage:fem
iso_image.term              noun         image ISO:fem
ram_disk.term               noun         disque en mémoire:masc
live_system.term            noun         système* autonome*:masc
journaling_file_system.term noun         système* de fichiers journalisé*:masc
cylinder_boundary.term      noun         limite de cylindre:fem
alignment_offset.term       noun         décalage d'alignement:masc
inode_table.term            noun         table d'inœuds:fem
device_node.term            noun         nœud de périphérique:masc
device_name.term            noun         nom du périphérique:masc ; nom de périphérique:masc
major_number.term           noun         numéro* majeur*:masc
minor_number.term           noun         numéro* mineur*:masc
hot_plugging.term           noun         branchement à chaud:masc:mass
write_operation.term        noun         opération d'écriture:fem
read_operation.term         noun         opération de lecture:fem
memory_dump.term            noun         vidage de la mémoire:masc
memory_footprint.term       noun         empreinte mémoire:fem
memory_page.term            noun         page mémoire:fem
free_memory.term            noun         mémoire* libre*:fem
video_memory.term           noun         mémoire vidéo:fem
huge_page.term              noun         page* énorme*:fem
cpu_core.term               noun         cœur de processeur:masc
cpu_load.term               noun         charge du processeur:fem
clock_speed.term            noun         fréquence d'horloge:fem
drift_factor.term           noun         facteur de dérive:masc
power_failure.term          noun         coupure de courant:fem
hardware_failure.term       noun         panne* matérielle*:fem
hardware_support.term       noun         prise en charge du matériel:fem:mass
hardware_manufacturer.term  noun         fabricant du matériel:masc
system_crash.term           noun         plantage du système:masc
system_startup.term         noun         démarrage du système:masc
system_shutdown.term        noun         arrêt du système:masc
system_configuration.term   noun         configuration du système:fem
system_library.term         noun         bibliothèque système:fem
system_tool.term            noun         outil système:masc
system_message.term         noun         message système:masc
system_user.term            noun         utilisateur système:masc
init_system.term            noun         système d'initialisation:masc
startup_script.term         noun         script de démarrage:masc
unit_file.term              noun         fichier d'unité:masc
service_manager.term        noun         gestionnaire de services:masc
thread_pool.term            noun         pool de fils d'exécution:masc
worker_process.term         noun         processus de travail:masc
server_process.term         noun         processus serveur:masc
process_tree.term           noun         arborescence des processus:fem
session_leader.term         noun         meneur de session:masc
interprocess_communication.term noun         communication interprocessus:fem
remote_procedure_call.term  noun         appel de procédure à distance:masc
unix_socket.term            noun         socket Unix:masc
serial_console.term         noun         console série:fem
serial_line.term            noun         ligne série:fem
terminal_window.term        noun         fenêtre de terminal:fem
scrollback_buffer.term      noun         historique de défilement:masc
command_substitution.term   noun         substitution de commande:fem
variable_expansion.term     noun         développement des variables:masc
here_document.term          noun         document en ligne:masc
shell_pattern.term          noun         motif shell:masc
configuration_option.term   noun         option de configuration:fem
config_value.term           noun         valeur de configuration:fem
config_key.term             noun         clé de configuration:fem
registry_key.term           noun         clé de registre:fem
fallback_value.term         noun         valeur de repli:fem
sort_criterion.term         noun         critère de tri:masc
search_criterion.term       noun         critère de recherche:masc
search_pattern.term         noun         motif de recherche:masc
replacement_text.term       noun         texte de remplacement:masc
context_line.term           noun         ligne de contexte:fem
header_line.term            noun         ligne d'en-tête:fem
input_line.term             noun         ligne d'entrée:fem
duplicate_line.term         noun         ligne en double:fem
duplicate_file.term         noun         fichier en double:masc
duplicate_entry.term        noun         entrée en double:fem
duplicate_key.term          noun         clé* dupliquée*:fem
trailing_newline.term       noun         saut* de ligne final*:masc
trailing_comma.term         noun         virgule* finale*:fem
trailing_garbage.term       noun         caractère* superflu* à la fin:masc:plural
type_mismatch.term          noun         incompatibilité de types:fem
version_mismatch.term       noun         incompatibilité de versions:fem
checksum_mismatch.term      noun         somme* de contrôle incorrecte*:fem
constraint_violation.term   noun         violation de contrainte:fem
access_violation.term       noun         violation d'accès:fem
assertion_failure.term      noun         échec d'assertion:masc
division_by_zero.term       noun         division par zéro:fem
compiler_warning.term       noun         avertissement du compilateur:masc
compile_error.term          noun         erreur de compilation:fem
debug_symbol.term           noun         symbole de débogage:masc
debug_message.term          noun         message de débogage:masc
preprocessor_directive.term noun         directive du préprocesseur:fem
include_path.term           noun         chemin d'inclusion:masc
include_file.term           noun         fichier d'inclusion:masc
inline_function.term        noun         fonction en ligne:fem
template_argument.term      noun         argument de patron:masc
storage_class.term          noun         classe de stockage:fem
calling_convention.term     noun         convention d'appel:fem
stack_pointer.term          noun         pointeur de pile:masc
program_counter.term        noun         compteur de programme:masc
addressing_mode.term        noun         mode d'adressage:masc
operation_code.term         noun         code opération:masc
operator_overloading.term   noun         surcharge d'opérateurs:fem:mass
operator_precedence.term    noun         priorité des opérateurs:fem
array_index.term            noun         indice de tableau:masc
for_loop.term               noun         boucle for:fem
while_loop.term             noun         boucle while:fem
if_statement.term           noun         instruction if:fem
named_argument.term         noun         argument* nommé*:masc
dependency_injection.term   noun         injection de dépendances:fem
lazy_loading.term           noun         chargement* différé*:masc:mass
state_machine.term          noun         automate:masc ; machine à états:fem
directed_graph.term         noun         graphe* orienté*:masc
priority_queue.term         noun         file de priorité:fem
coding_style.term           noun         style de codage:masc
code_base.term              noun         base de code:fem
proof_of_concept.term       noun         preuve de concept:fem
reference_manual.term       noun         manuel de référence:masc
quick_start_guide.term      noun         guide de démarrage rapide:masc
message_catalog.term        noun         catalogue de messages:masc
plural_form.term            noun         forme* plurielle*:fem
translation_memory.term     noun         mémoire de traduction:fem
source_language.term        noun         langue* source*:fem
target_language.term        noun         langue* cible*:fem
copyright_notice.term       noun         mention de droits d'auteur:fem
general_public_license.term noun         licence* publique* générale*:fem
disclaimer_of_warranty.term noun         exclusion de garantie:fem
usage_statistics.term       noun         statistique d'utilisation:fem:plural
service_level_agreement.term noun         accord de niveau de service:masc
disaster_recovery.term      noun         reprise après sinistre:fem
data_recovery.term          noun         récupération de données:fem
data_corruption.term        noun         corruption de données:fem
container_image.term        noun         image de conteneur:fem
application_server.term     noun         serveur d'applications:masc
virtual_host.term           noun         hôte* virtuel*:masc
mirror_site.term            noun         site* miroir*:masc
directory_service.term      noun         service d'annuaire:masc
directory_server.term       noun         serveur d'annuaire:masc
distinguished_name.term     noun         nom* distinctif*:masc
search_base.term            noun         base de recherche:fem
domain_controller.term      noun         contrôleur de domaine:masc
top_level_domain.term       noun         domaine de premier niveau:masc
link_local_address.term     noun         adresse lien-local:fem
dhcp_lease.term             noun         bail DHCP:masc:plural="baux DHCP"
dhcp_server.term            noun         serveur DHCP:masc
dhcp_client.term            noun         client DHCP:masc
ssl_certificate.term        noun         certificat SSL:masc
ssh_key.term                noun         clé SSH:fem
gpg_key.term                noun         clé GPG:fem
tls_handshake.term          noun         négociation TLS:fem
network_bridge.term         noun         pont réseau:masc
network_cable.term          noun         câble réseau:masc
network_stack.term          noun         pile réseau:fem
network_layer.term          noun         couche réseau:fem
transport_layer.term        noun         couche de transport:fem
abstraction_layer.term      noun         couche d'abstraction:fem
compatibility_layer.term    noun         couche de compatibilité:fem
captive_portal.term         noun         portail* captif*:masc
connection_sharing.term     noun         partage de connexion:masc:mass
round_trip_time.term        noun         temps d'aller-retour:masc
hop_count.term              noun         nombre de sauts:masc
quality_of_service.term     noun         qualité de service:fem
security_key.term           noun         clé de sécurité:fem
security_question.term      noun         question de sécurité:fem
security_patch.term         noun         correctif de sécurité:masc
security_advisory.term      noun         avis de sécurité:masc
brute_force_attack.term     noun         attaque par force brute:fem
man_in_the_middle_attack.term noun         attaque de l'homme du milieu:fem
sql_injection.term          noun         injection SQL:fem
privilege_escalation.term   noun         élévation de privilèges:fem
code_execution.term         noun         exécution de code:fem
intrusion_detection.term    noun         détection d'intrusion:fem
audit_log.term              noun         journal d'audit:masc
trusted_certificate.term    noun         certificat de confiance:masc
trusted_device.term         noun         appareil de confiance:masc
antivirus_software.term     noun         logiciel antivirus:masc:mass
license_key.term            noun         clé de licence:fem
digital_rights_management.term noun         gestion des droits numériques:fem
surround_sound.term         noun         son* multicanal*:masc:mass
volume_level.term           noun         niveau* sonore*:masc
repeat_mode.term            noun         mode répétition:masc
shuffle_mode.term           noun         lecture* aléatoire*:fem
image_stabilization.term    noun         stabilisation d'image:fem
lens_flare.term             noun         reflet d'objectif:masc
depth_of_field.term         noun         profondeur de champ:fem
field_of_view.term          noun         champ de vision:masc
dynamic_range.term          noun         plage* dynamique*:fem
tone_mapping.term           noun         mappage* tonal*:masc:mass
unsharp_mask.term           noun         masque* flou*:masc
clipping_path.term          noun         chemin de détourage:masc
ray_tracing.term            noun         lancer de rayons:masc:mass
rounded_corner.term         noun         coin* arrondi*:masc
stroke_width.term           noun         épaisseur du contour:fem
dots_per_inch.term          noun         point par pouce:masc:plural
contact_sheet.term          noun         planche contact:fem
