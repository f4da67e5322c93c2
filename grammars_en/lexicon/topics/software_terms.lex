# Software terms.
regular_expression.pattern  noun         regular expression ; regex ; regexp
aspect_ratio.proportions    noun         aspect ratio
floating_point.number       noun         floating point:mass ; floating-point:mass
alpha_channel.canal_alpha   noun         alpha channel
bug_report.rapport_d_anomalie noun         bug report
color_profile.profil_colorimetrique noun         color profile cost=0.5/0 ; colour profile:british
sim_card.carte_sim          noun         SIM card
brush_stroke.coup_de_pinceau noun         brush stroke ; brushstroke
month_view.vue_mensuelle    noun         month view
lowercase_letter.minuscule  noun         lowercase letter
loop_device.peripherique_boucle noun         loop device
due_date.echeance           noun         due date:time
power_saving.economie_d_energie noun         power saving:mass
uppercase_letter.majuscule  noun         uppercase letter ; capital letter
caps_lock.verrouillage_des_majuscules noun         Caps Lock
color_picker.pipette        noun         color picker ; colour picker:british
sticky_key.touche_remanente noun         sticky key
line_wrapping.renvoi_a_la_ligne noun         line wrapping:mass ; word wrap:mass
motion_blur.flou_cinetique  noun         motion blur:mass
table_of_contents.sommaire  noun         table of contents
mouse_wheel.molette_de_la_souris noun         mouse wheel ; scroll wheel
dry_run.execution_a_blanc   noun         dry run
remote_tracking_branch.branche_de_suivi noun         remote-tracking branch
commit_graph.graphe_de_commits noun         commit graph ; commit-graph
layer_mask.masque_de_calque noun         layer mask
quick_mask.masque_rapide    noun         quick mask
release_note.note_de_version noun         release note
sanity_check.controle_de_coherence noun         sanity check
progress_meter.term         noun         progress meter ; progress indicator
location_bar.term           noun         location bar
tab_bar.term                noun         tab bar
header_bar.term             noun         header bar
top_bar.term                noun         top bar
bottom_bar.term             noun         bottom bar
info_bar.term               noun         info bar
attachment_bar.term         noun         attachment bar
bookmarks_bar.term          noun         bookmarks bar ; bookmarks toolbar
bottom_panel.term           noun         bottom panel ; bottom pane
top_panel.term              noun         top panel
preview_pane.term           noun         preview pane
control_center.term         noun         control center ; control centre:british
preferences_dialog.term     noun         preferences dialog
message_box.term            noun         message box
check_mark.term             noun         check mark ; checkmark
toggle_button.term          noun         toggle button
push_button.term            noun         push button
spin_button.term            noun         spin button ; spin box
combo_box.term              noun         combo box ; combobox
popup_window.term           noun         popup window ; pop-up window
main_menu.term              noun         main menu
application_menu.term       noun         application menu
start_menu.term             noun         start menu
view_menu.term              noun         View menu
edit_menu.term              noun         Edit menu
file_menu.term              noun         File menu
help_menu.term              noun         Help menu
tools_menu.term             noun         Tools menu
system_menu.term            noun         system menu
menu_entry.term             noun         menu entry
list_box.term               noun         list box
text_field.term             noun         text field ; text entry
required_field.term         noun         required field
main_window.term            noun         main window
parent_window.term          noun         parent window
child_window.term           noun         child window
toplevel_window.term        noun         toplevel window ; top-level window
root_window.term            noun         root window
window_list.term            noun         window list
window_system.term          noun         window system ; windowing system
session_manager.term        noun         session manager
task_manager.term           noun         task manager
archive_manager.term        noun         archive manager
download_manager.term       noun         download manager
device_manager.term         noun         device manager
plugin_manager.term         noun         plugin manager ; plug-in manager
network_manager.term        noun         network manager
desktop_background.term     noun         desktop background
background_image.term       noun         background image
remote_desktop.term         noun         remote desktop
workspace_switcher.term     noun         workspace switcher
activities_overview.term    noun         activities overview
tray_icon.term              noun         tray icon
hot_corner.term             noun         hot corner
screen_lock.term            noun         screen lock
welcome_screen.term         noun         welcome screen
screen_recording.term       noun         screen recording
screen_magnifier.term       noun         screen magnifier
graphical_user_interface.term noun         graphical user interface
graphical_interface.term    noun         graphical interface ; GUI
command_line_interface.term noun         command-line interface ; command line interface
icon_theme.term             noun         icon theme
dark_theme.term             noun         dark theme
light_theme.term            noun         light theme
light_mode.term             noun         light mode
high_contrast.term          noun         high contrast:mass
large_text.term             noun         large text:mass
night_light.term            noun         night light
fullscreen_mode.term        noun         fullscreen mode ; full screen mode ; full-screen mode
presentation_mode.term      noun         presentation mode
offline_mode.term           noun         offline mode
online_mode.term            noun         online mode
batch_mode.term             noun         batch mode
verbose_mode.term           noun         verbose mode
quiet_mode.term             noun         quiet mode ; silent mode
debug_mode.term             noun         debug mode ; debugging mode
text_mode.term              noun         text mode
edit_mode.term              noun         edit mode ; editing mode
insert_mode.term            noun         insert mode
overwrite_mode.term         noun         overwrite mode
read_only_mode.term         noun         read-only mode
expert_mode.term            noun         expert mode
performance_mode.term       noun         performance mode
rescue_mode.term            noun         rescue mode
single_user_mode.term       noun         single-user mode
kiosk_mode.term             noun         kiosk mode
portrait_mode.term          noun         portrait mode
landscape_mode.term         noun         landscape mode
icon_view.term              noun         icon view
grid_view.term              noun         grid view
split_view.term             noun         split view
day_view.term               noun         day view
week_view.term              noun         week view
year_view.term              noun         year view
color_picker.term           noun         color picker cost=1/0 ; color chooser ; colour picker:british
font_chooser.term           noun         font chooser
date_picker.term            noun         date picker
file_browser.term           noun         file browser
file_explorer.term          noun         file explorer
help_browser.term           noun         help browser
image_viewer.term           noun         image viewer
document_viewer.term        noun         document viewer
system_preferences.term     noun         system preferences:plural
user_preferences.term       noun         user preferences:plural
factory_reset.term          noun         factory reset
regional_settings.term      noun         regional settings:plural
startup_application.term    noun         startup application
key_binding.term            noun         key binding ; keybinding cost=0.5/0
key_combination.term        noun         key combination
key_sequence.term           noun         key sequence
key_press.term              noun         key press ; keypress
key_repeat.term             noun         key repeat
keyboard_navigation.term    noun         keyboard navigation
caret_navigation.term       noun         caret navigation ; caret browsing
keyboard_focus.term         noun         keyboard focus
input_source.term           noun         input source
control_key.term            noun         Control key ; Ctrl key
alt_key.term                noun         Alt key
escape_key.term             noun         Escape key ; Esc key
tab_key.term                noun         Tab key
delete_key.term             noun         Delete key
backspace_key.term          noun         Backspace key
super_key.term              noun         Super key
compose_key.term            noun         compose key
dead_key.term               noun         dead key
slow_key.term               noun         slow key
bounce_keys.term            noun         bounce keys:plural
mouse_keys.term             noun         mouse keys:plural
num_lock.term               noun         Num Lock ; num lock
scroll_lock.term            noun         Scroll Lock
up_arrow.term               noun         up arrow
down_arrow.term             noun         down arrow
left_arrow.term             noun         left arrow
right_arrow.term            noun         right arrow
left_mouse_button.term      noun         left mouse button
right_mouse_button.term     noun         right mouse button
middle_mouse_button.term    noun         middle mouse button
left_button.term            noun         left button
right_button.term           noun         right button
middle_button.term          noun         middle button
back_button.term            noun         back button
close_button.term           noun         close button
power_button.term           noun         power button
mouse_pointer.term          noun         mouse pointer
mouse_cursor.term           noun         mouse cursor
scroll_wheel.term           noun         scroll wheel cost=0.5/0
mouse_click.term            noun         mouse click
double_click.term           noun         double click ; double-click
single_click.term           noun         single click
left_click.term             noun         left click ; left-click
middle_click.term           noun         middle click ; middle-click
long_press.term             noun         long press
copy_and_paste.term         noun         copy and paste ; copy-paste
smooth_scrolling.term       noun         smooth scrolling:mass
two_finger_scrolling.term   noun         two-finger scrolling:mass
cursor_position.term        noun         cursor position
cursor_blinking.term        noun         cursor blinking:mass
insertion_point.term        noun         insertion point
zoom_factor.term            noun         zoom factor ; zoom ratio
scale_factor.term           noun         scale factor ; scaling factor
actual_size.term            noun         actual size
best_fit.term               noun         best fit
original_size.term          noun         original size
window_size.term            noun         window size
window_title.term           noun         window title
icon_size.term              noun         icon size
screen_resolution.term      noun         screen resolution
screen_brightness.term      noun         screen brightness
primary_display.term        noun         primary display ; primary monitor
built_in_display.term       noun         built-in display
sort_key.term               noun         sort key
ascending_order.term        noun         ascending order
descending_order.term       noun         descending order
reverse_order.term          noun         reverse order
tab_order.term              noun         tab order
stacking_order.term         noun         stacking order
top_left_corner.term        noun         top left corner ; upper left corner ; top-left corner
top_right_corner.term       noun         top right corner ; upper right corner ; top-right corner
bottom_left_corner.term     noun         bottom left corner ; lower left corner ; bottom-left corner
bottom_right_corner.term    noun         bottom right corner ; lower right corner ; bottom-right corner
top_edge.term               noun         top edge
bottom_edge.term            noun         bottom edge
left_edge.term              noun         left edge
right_edge.term             noun         right edge
tip_of_the_day.term         noun         tip* of the day
online_help.term            noun         online help:mass
context_help.term           noun         context help:mass
user_manual.term            noun         user manual
man_page.term               noun         man page ; manual page ; manpage
frequently_asked_questions.term noun         frequently asked questions:plural
terms_of_use.term           noun         terms of use:plural ; terms of service:plural
proprietary_software.term   noun         proprietary software:uncountable
malicious_software.term     noun         malicious software:uncountable ; malware:mass
visual_bell.term            noun         visual bell
system_bell.term            noun         system bell
alert_sound.term            noun         alert sound
sound_theme.term            noun         sound theme
power_usage.term            noun         power usage ; power consumption
power_mode.term             noun         power mode
battery_power.term          noun         battery power:mass
battery_life.term           noun         battery life
battery_level.term          noun         battery level
low_battery.term            noun         low battery
idle_time.term              noun         idle time
automatic_login.term        noun         automatic login
automatic_suspend.term      noun         automatic suspend
file_size.term              noun         file size
file_path.term              noun         file path
file_list.term              noun         file list
file_contents.term          noun         file contents:plural ; file content
root_filesystem.term        noun         root filesystem ; root file system
filesystem_type.term        noun         filesystem type ; file system type
file_transfer.term          noun         file transfer
file_permissions.term       noun         file permissions:plural
file_owner.term             noun         file owner
file_operation.term         noun         file operation
file_tree.term              noun         file tree
folder_tree.term            noun         folder tree
directory_tree.term         noun         directory tree
end_of_line.term            noun         end* of line ; end-of-line ; line ending
sound_file.term             noun         sound file
media_file.term             noun         media file
target_file.term            noun         target file
destination_file.term       noun         destination file
lock_file.term              noun         lock file ; lockfile
system_file.term            noun         system file
data_file.term              noun         data file
key_file.term               noun         key file
index_file.term             noun         index file
archive_file.term           noun         archive file
project_file.term           noun         project file
script_file.term            noun         script file
resource_file.term          noun         resource file
options_file.term           noun         options file
patch_file.term             noun         patch file
pack_file.term              noun         pack file ; packfile
desktop_file.term           noun         desktop file
core_file.term              noun         core file ; core dump
original_file.term          noun         original file
untracked_file.term         noun         untracked file
root_folder.term            noun         root folder
current_directory.term      noun         current directory
current_working_directory.term noun         current working directory
parent_folder.term          noun         parent folder
source_folder.term          noun         source folder
target_folder.term          noun         target folder
top_level_directory.term    noun         top-level directory
leading_directory.term      noun         leading directory
system_directory.term       noun         system directory
system_folder.term          noun         system folder
data_directory.term         noun         data directory
data_folder.term            noun         data folder
cache_directory.term        noun         cache directory
build_directory.term        noun         build directory
search_folder.term          noun         search folder
trash_folder.term           noun         trash folder
broken_link.term            noun         broken link
dangling_symlink.term       noun         dangling symlink
full_path.term              noun         full path
absolute_path.term          noun         absolute path
relative_path.term          noun         relative path
base_name.term              noun         base name ; basename
display_name.term           noun         display name
real_name.term              noun         real name
content_type.term           noun         content type
access_rights.term          noun         access rights:plural
access_permission.term      noun         access permission
read_access.term            noun         read access:uncountable
read_permission.term        noun         read permission
write_permission.term       noun         write permission
execute_permission.term     noun         execute permission
write_protection.term       noun         write protection
random_access.term          noun         random access:uncountable
remote_access.term          noun         remote access:uncountable
access_time.term            noun         access time
modification_time.term      noun         modification time
creation_time.term          noun         creation time
extended_attribute.term     noun         extended attribute
sticky_bit.term             noun         sticky bit
disk_quota.term             noun         disk quota
disk_label.term             noun         disk label ; disklabel
disk_layout.term            noun         disk layout
whole_disk.term             noun         whole disk ; entire disk
mount_option.term           noun         mount option
mount_table.term            noun         mount table
bind_mount.term             noun         bind mount
primary_partition.term      noun         primary partition
extended_partition.term     noun         extended partition
boot_partition.term         noun         boot partition
root_partition.term         noun         root partition
system_partition.term       noun         system partition
swap_partition.term         noun         swap partition
swap_area.term              noun         swap area
boot_menu.term              noun         boot menu
bootable_flag.term          noun         bootable flag ; boot flag
secure_boot.term            noun         secure boot
dual_boot.term              noun         dual boot
bad_block.term              noun         bad block
bad_sector.term             noun         bad sector
sector_size.term            noun         sector size
block_number.term           noun         block number
block_count.term            noun         block count
inode_number.term           noun         inode number
partition_number.term       noun         partition number
device_number.term          noun         device number
volume_label.term           noun         volume label
raid_array.term             noun         RAID array
character_device.term       noun         character device
raw_device.term             noun         raw device
input_device.term           noun         input device
output_device.term          noun         output device
pointing_device.term        noun         pointing device
storage_device.term         noun         storage device
network_device.term         noun         network device
mobile_device.term          noun         mobile device
removable_media.term        noun         removable media:mass
mass_storage.term           noun         mass storage:mass
floppy_drive.term           noun         floppy drive
optical_drive.term          noun         optical drive
tape_drive.term             noun         tape drive
cd_drive.term               noun         CD drive
cd_rom_drive.term           noun         CD-ROM drive
dvd_drive.term              noun         DVD drive
network_drive.term          noun         network drive
usb_drive.term              noun         USB drive ; USB stick ; flash drive
blank_disc.term             noun         blank disc
audio_cd.term               noun         audio CD
sd_card.term                noun         SD card
card_reader.term            noun         card reader
fingerprint_reader.term     noun         fingerprint reader ; fingerprint device
graphics_tablet.term        noun         graphics tablet ; drawing tablet
game_controller.term        noun         game controller ; gamepad
digital_camera.term         noun         digital camera
usb_port.term               noun         USB port
ac_adapter.term             noun         AC adapter ; power adapter
docking_station.term        noun         docking station
hardware_clock.term         noun         hardware clock
system_clock.term           noun         system clock
real_time_clock.term        noun         real-time clock
network_printer.term        noun         network printer
laser_printer.term          noun         laser printer
inkjet_printer.term         noun         inkjet printer
ink_cartridge.term          noun         ink cartridge
paper_tray.term             noun         paper tray
output_tray.term            noun         output tray
document_feeder.term        noun         document feeder
office_suite.term           noun         office suite
plain_text.term             noun         plain text:mass
rich_text.term              noun         rich text:mass
clear_text.term             noun         clear text:mass ; cleartext:mass
alternative_text.term       noun         alternative text ; alt text
placeholder_text.term       noun         placeholder text:mass
misspelled_word.term        noun         misspelled word
code_folding.term           noun         code folding:mass
code_completion.term        noun         code completion
code_snippet.term           noun         code snippet
line_feed.term              noun         line feed
line_count.term             noun         line count
line_length.term            noun         line length
line_numbering.term         noun         line numbering:mass
letter_spacing.term         noun         letter spacing:mass
line_width.term             noun         line width
empty_line.term             noun         empty line ; blank line
blank_page.term             noun         blank page
column_number.term          noun         column number
column_header.term          noun         column header ; column heading
page_number.term            noun         page number
page_count.term             noun         page count
word_count.term             noun         word count
byte_count.term             noun         byte count
tab_width.term              noun         tab width
tab_stop.term               noun         tab stop
tab_character.term          noun         tab character
trailing_space.term         noun         trailing space ; trailing whitespace:mass
leading_space.term          noun         leading space ; leading whitespace:mass
leading_zero.term           noun         leading zero
trailing_slash.term         noun         trailing slash
opening_parenthesis.term    noun         opening parenthesis:plural="opening parentheses"
closing_parenthesis.term    noun         closing parenthesis:plural="closing parentheses"
opening_brace.term          noun         opening brace
closing_brace.term          noun         closing brace
closing_bracket.term        noun         closing bracket
opening_tag.term            noun         opening tag ; start tag
closing_tag.term            noun         closing tag ; end tag
equals_sign.term            noun         equals sign ; equal sign
plus_sign.term              noun         plus sign
minus_sign.term             noun         minus sign
percent_sign.term           noun         percent sign
decimal_point.term          noun         decimal point ; decimal separator
thousands_separator.term    noun         thousands separator
field_separator.term        noun         field separator
lowercase_letter.term       noun         lowercase letter ; lower case letter
uppercase_letter.term       noun         uppercase letter ; upper case letter ; capital letter
small_caps.term             noun         small caps:plural
case_sensitivity.term       noun         case sensitivity
whole_word.term             noun         whole word
character_encoding.term     noun         character encoding
character_class.term        noun         character class
character_string.term       noun         character string
character_sequence.term     noun         character sequence
character_map.term          noun         character map
null_character.term         noun         null character ; NUL character
null_byte.term              noun         null byte ; NUL byte
wide_character.term         noun         wide character
multibyte_sequence.term     noun         multibyte sequence
byte_sequence.term          noun         byte sequence
byte_order_mark.term        noun         byte order mark
code_page.term              noun         code page
font_family.term            noun         font family
font_weight.term            noun         font weight
text_size.term              noun         text size
fixed_width_font.term       noun         fixed-width font ; fixed width font ; monospace font
variable_width_font.term    noun         variable width font
system_font.term            noun         system font
text_color.term             noun         text color ; text colour:british
text_direction.term         noun         text direction
cell_range.term             noun         cell range
bar_chart.term              noun         bar chart
scatter_plot.term           noun         scatter plot
undo_history.term           noun         undo history
undo_level.term             noun         undo level
search_history.term         noun         search history
command_history.term        noun         command history
unsaved_change.term         noun         unsaved change
untitled_document.term      noun         untitled document
search_string.term          noun         search string
full_text_search.term       noun         full-text search
exact_match.term            noun         exact match
pattern_matching.term       noun         pattern matching:mass
exclude_pattern.term        noun         exclude pattern
back_reference.term         noun         back reference ; backreference
page_size.term              noun         page size
page_range.term             noun         page range
page_order.term             noun         page order
cover_page.term             noun         cover page
test_page.term              noun         test page
even_page.term              noun         even page
odd_page.term               noun         odd page
paper_size.term             noun         paper size
paper_type.term             noun         paper type
paper_source.term           noun         paper source
print_queue.term            noun         print queue
print_server.term           noun         print server
print_settings.term         noun         print settings:plural
print_size.term             noun         print size
two_sided_printing.term     noun         two-sided printing:mass ; duplex printing:mass
top_margin.term             noun         top margin
bottom_margin.term          noun         bottom margin
left_margin.term            noun         left margin
right_margin.term           noun         right margin
crop_mark.term              noun         crop mark
video_player.term           noun         video player ; movie player
audio_player.term           noun         audio player
play_queue.term             noun         play queue
music_library.term          noun         music library
image_gallery.term          noun         image gallery
album_art.term              noun         album art:mass ; album cover ; cover art:mass
track_number.term           noun         track number
audio_track.term            noun         audio track
video_track.term            noun         video track
subtitle_track.term         noun         subtitle track
audio_stream.term           noun         audio stream
video_stream.term           noun         video stream
audio_output.term           noun         audio output
audio_input.term            noun         audio input
audio_device.term           noun         audio device
audio_channel.term          noun         audio channel
audio_codec.term            noun         audio codec
video_codec.term            noun         video codec
sound_server.term           noun         sound server
volume_control.term         noun         volume control
master_volume.term          noun         master volume
playback_speed.term         noun         playback speed
slow_motion.term            noun         slow motion
frames_per_second.term      noun         frames per second:plural
key_frame.term              noun         key frame ; keyframe
noise_reduction.term        noun         noise reduction
video_editing.term          noun         video editing:mass
video_call.term             noun         video call
voice_call.term             noun         voice call
speech_synthesis.term       noun         speech synthesis ; text-to-speech
face_detection.term         noun         face detection
image_size.term             noun         image size
image_data.term             noun         image data:mass
image_editor.term           noun         image editor
image_editing.term          noun         image editing:mass
image_processing.term       noun         image processing:mass
image_map.term              noun         image map
source_image.term           noun         source image
original_image.term         noun         original image
raster_image.term           noun         raster image ; bitmap image
vector_image.term           noun         vector image
vector_graphics.term        noun         vector graphics:plural
canvas_size.term            noun         canvas size
foreground_color.term       noun         foreground color ; foreground colour:british
fill_color.term             noun         fill color ; fill colour:british
highlight_color.term        noun         highlight color
accent_color.term           noun         accent color
solid_color.term            noun         solid color ; solid colour:british
color_profile.term          noun         color profile ; colour profile:british
color_space.term            noun         color space ; colorspace ; colour space:british
color_management.term       noun         color management ; colour management:british
color_balance.term          noun         color balance
color_palette.term          noun         color palette
color_wheel.term            noun         color wheel
color_tag.term              noun         color tag
color_correction.term       noun         color correction
color_adjustment.term       noun         color adjustment
color_image.term            noun         color image
grayscale_image.term        noun         grayscale image
bit_depth.term              noun         bit depth
white_balance.term          noun         white balance
black_point.term            noun         black point
white_point.term            noun         white point
black_point_compensation.term noun         black point compensation
rendering_intent.term       noun         rendering intent
gamma_correction.term       noun         gamma correction
layer_group.term            noun         layer group ; group layer
layer_stack.term            noun         layer stack
layer_mode.term             noun         layer mode
layer_boundary.term         noun         layer boundary
text_layer.term             noun         text layer
background_layer.term       noun         background layer
floating_selection.term     noun         floating selection
free_select.term            noun         free select
fuzzy_select.term           noun         fuzzy select
selection_outline.term      noun         selection outline
blend_mode.term             noun         blend mode ; blending mode
blend_space.term            noun         blend space
composite_mode.term         noun         composite mode
composite_space.term        noun         composite space
paint_mode.term             noun         paint mode
paint_tool.term             noun         paint tool
paint_dynamics.term         noun         paint dynamics:plural
selection_tool.term         noun         selection tool ; select tool
transform_tool.term         noun         transform tool
clone_tool.term             noun         clone tool
crop_tool.term              noun         crop tool
move_tool.term              noun         move tool
fill_tool.term              noun         fill tool
text_tool.term              noun         text tool
tool_options.term           noun         tool options:plural
tool_preset.term            noun         tool preset
bucket_fill.term            noun         bucket fill
brush_size.term             noun         brush size
gradient_editor.term        noun         gradient editor
gaussian_blur.term          noun         Gaussian blur
edge_detection.term         noun         edge detection
red_eye_removal.term        noun         red-eye removal
bump_map.term               noun         bump map
line_art.term               noun         line art:mass
light_source.term           noun         light source
sample_point.term           noun         sample point
control_point.term          noun         control point
anchor_point.term           noun         anchor point
vanishing_point.term        noun         vanishing point
bezier_curve.term           noun         Bezier curve
grid_line.term              noun         grid line
dashed_line.term            noun         dashed line
solid_line.term             noun         solid line
x_axis.term                 noun         X axis ; x axis ; x-axis
y_axis.term                 noun         Y axis ; y axis ; y-axis
z_axis.term                 noun         Z axis ; z axis
x_coordinate.term           noun         X coordinate
y_coordinate.term           noun         Y coordinate
x_offset.term               noun         X offset
y_offset.term               noun         Y offset
tile_cache.term             noun         tile cache
hardware_acceleration.term  noun         hardware acceleration
software_rendering.term     noun         software rendering:mass
lossless_compression.term   noun         lossless compression
lossy_compression.term      noun         lossy compression
compression_ratio.term      noun         compression ratio
compression_level.term      noun         compression level
focal_length.term           noun         focal length
shutter_speed.term          noun         shutter speed
exposure_time.term          noun         exposure time
contact_list.term           noun         contact list
task_list.term              noun         task list
memo_list.term              noun         memo list
message_list.term           noun         message list
to_do_list.term             noun         to-do list
mailing_address.term        noun         mailing address ; postal address
reply_to_address.term       noun         reply-to address
mail_account.term           noun         mail account ; email account
mail_client.term            noun         mail client ; email client
mail_folder.term            noun         mail folder
drafts_folder.term          noun         drafts folder
junk_folder.term            noun         junk folder
junk_message.term           noun         junk message
spam_filter.term            noun         spam filter ; junk filter
incoming_mail.term          noun         incoming mail:uncountable
outgoing_mail.term          noun         outgoing mail:uncountable
unread_message.term         noun         unread message
original_message.term       noun         original message
forwarded_message.term      noun         forwarded message
message_body.term           noun         message body
message_header.term         noun         message header
message_preview.term        noun         message preview
message_filter.term         noun         message filter
header_field.term           noun         header field
subject_line.term           noun         subject line
quoted_text.term            noun         quoted text:mass
return_receipt.term         noun         return receipt ; delivery receipt
blind_carbon_copy.term      noun         blind carbon copy
attached_file.term          noun         attached file
composer_window.term        noun         composer window
discussion_thread.term      noun         discussion thread
chat_room.term              noun         chat room ; chatroom
group_chat.term             noun         group chat
news_feed.term              noun         news feed
rss_feed.term               noun         RSS feed
feed_reader.term            noun         feed reader
meeting_request.term        noun         meeting request
meeting_invitation.term     noun         meeting invitation
all_day_event.term          noun         all-day event ; all day event
free_busy_information.term  noun         free/busy information:mass
start_date.term             noun         start date
end_date.term               noun         end date
start_time.term             noun         start time
end_time.term               noun         end time
work_week.term              noun         work week
work_day.term               noun         work day ; workday
week_number.term            noun         week number
standard_time.term          noun         standard time
universal_time.term         noun         universal time
current_time.term           noun         current time
elapsed_time.term           noun         elapsed time
remaining_time.term         noun         remaining time ; time remaining
time_interval.term          noun         time interval
time_range.term             noun         time range
date_range.term             noun         date range
time_limit.term             noun         time limit
leap_second.term            noun         leap second
system_time.term            noun         system time
time_format.term            noun         time format
date_format.term            noun         date format
24_hour_format.term         noun         24-hour format
12_hour_format.term         noun         12-hour format
country_code.term           noun         country code
web_browser.term            noun         web browser
web_page.term               noun         web page ; webpage
web_server.term             noun         web server
web_application.term        noun         web application ; web app
web_service.term            noun         web service
web_address.term            noun         web address
web_interface.term          noun         web interface
web_search.term             noun         web search
start_page.term             noun         start page
login_page.term             noun         login page
landing_page.term           noun         landing page
browsing_history.term       noun         browsing history
browsing_data.term          noun         browsing data:mass
private_browsing.term       noun         private browsing:mass
third_party_cookie.term     noun         third-party cookie
tracking_protection.term    noun         tracking protection
reader_mode.term            noun         reader mode
developer_tools.term        noun         developer tools:plural
user_agent.term             noun         user agent
breadcrumb_trail.term       noun         breadcrumb trail
site_map.term               noun         site map ; sitemap
content_management_system.term noun         content management system
remote_content.term         noun         remote content:mass
query_string.term           noun         query string
status_code.term            noun         status code
request_body.term           noun         request body
http_request.term           noun         HTTP request
http_header.term            noun         HTTP header
bad_request.term            noun         bad request
bad_gateway.term            noun         bad gateway
rate_limit.term             noun         rate limit
billing_address.term        noun         billing address
shipping_address.term       noun         shipping address
free_trial.term             noun         free trial
trial_version.term          noun         trial version
online_account.term         noun         online account
account_settings.term       noun         account settings:plural
privacy_settings.term       noun         privacy settings:plural
cloud_storage.term          noun         cloud storage:mass
mobile_app.term             noun         mobile app ; mobile application
app_store.term              noun         app store
in_app_purchase.term        noun         in-app purchase
push_notification.term      noun         push notification
mobile_data.term            noun         mobile data:mass ; cellular data:mass
mobile_broadband.term       noun         mobile broadband:mass
mobile_network.term         noun         mobile network ; cellular network
data_roaming.term           noun         data roaming:mass
data_usage.term             noun         data usage
data_plan.term              noun         data plan
location_services.term      noun         location services:plural
voice_message.term          noun         voice message
missed_call.term            noun         missed call
call_log.term               noun         call log
call_forwarding.term        noun         call forwarding:mass
puk_code.term               noun         PUK code
command_line_option.term    noun         command-line option ; command line option
command_line_argument.term  noun         command-line argument ; command line argument
command_line_tool.term      noun         command-line tool ; command line tool
command_interpreter.term    noun         command interpreter
built_in_command.term       noun         built-in command
shell_script.term           noun         shell script
shell_command.term          noun         shell command
login_shell.term            noun         login shell
controlling_terminal.term   noun         controlling terminal
line_discipline.term        noun         line discipline
input_stream.term           noun         input stream
output_stream.term          noun         output stream
data_stream.term            noun         data stream
input_data.term             noun         input data:mass
raw_data.term               noun         raw data:mass
user_data.term              noun         user data:mass
user_input.term             noun         user input:mass
output_format.term          noun         output format
input_format.term           noun         input format
verbose_output.term         noun         verbose output
debug_output.term           noun         debug output ; debugging output
format_specifier.term       noun         format specifier
conversion_specifier.term   noun         conversion specifier
empty_string.term           noun         empty string
string_literal.term         noun         string literal
exit_status.term            noun         exit status
return_code.term            noun         return code
warning_message.term        noun         warning message
status_message.term         noun         status message
help_message.term           noun         help message
log_message.term            noun         log message
log_level.term              noun         log level
log_entry.term              noun         log entry
system_log.term             noun         system log
event_log.term              noun         event log
error_log.term              noun         error log
error_console.term          noun         error console
input_output_error.term     noun         input/output error
system_error.term           noun         system error
network_error.term          noun         network error
server_error.term           noun         server error
hardware_error.term         noun         hardware error
page_fault.term             noun         page fault
broken_pipe.term            noun         broken pipe
sanity_check.term           noun         sanity check
integrity_check.term        noun         integrity check
version_information.term    noun         version information:uncountable
system_information.term     noun         system information:uncountable
revision_number.term        noun         revision number
sequence_number.term        noun         sequence number
default_setting.term        noun         default setting
integer_value.term          noun         integer value
numeric_value.term          noun         numeric value ; numerical value
boolean_value.term          noun         boolean value
null_value.term             noun         null value
key_value_pair.term         noun         key-value pair ; key/value pair
maximum_number.term         noun         maximum number ; max number
minimum_number.term         noun         minimum number
maximum_size.term           noun         maximum size ; max size
minimum_size.term           noun         minimum size ; min size
maximum_length.term         noun         maximum length
minimum_length.term         noun         minimum length
maximum_value.term          noun         maximum value
minimum_value.term          noun         minimum value
maximum_width.term          noun         maximum width
minimum_width.term          noun         minimum width
maximum_height.term         noun         maximum height
minimum_height.term         noun         minimum height
maximum_depth.term          noun         maximum depth
size_limit.term             noun         size limit
upper_limit.term            noun         upper limit
lower_limit.term            noun         lower limit
upper_bound.term            noun         upper bound
lower_bound.term            noun         lower bound
soft_limit.term             noun         soft limit
hard_limit.term             noun         hard limit
resource_limit.term         noun         resource limit
long_option.term            noun         long option
short_option.term           noun         short option
mandatory_argument.term     noun         mandatory argument ; required argument
optional_argument.term      noun         optional argument
positional_argument.term    noun         positional argument
extra_operand.term          noun         extra operand
argument_list.term          noun         argument list
comma_separated_list.term   noun         comma-separated list ; comma separated list
background_process.term     noun         background process
background_task.term        noun         background task ; background job
scheduled_task.term         noun         scheduled task
zombie_process.term         noun         zombie process
process_group.term          noun         process group
control_group.term          noun         control group
job_control.term            noun         job control
batch_processing.term       noun         batch processing:mass
helper_program.term         noun         helper program
system_service.term         noun         system service
system_bus.term             noun         system bus
system_resource.term        noun         system resource
system_load.term            noun         system load
load_balancer.term          noun         load balancer
signal_handler.term         noun         signal handler
signal_mask.term            noun         signal mask
event_handler.term          noun         event handler
event_loop.term             noun         event loop
main_loop.term              noun         main loop
scheduling_policy.term      noun         scheduling policy
context_switch.term         noun         context switch
cpu_time.term               noun         CPU time
cpu_usage.term              noun         CPU usage
clock_tick.term             noun         clock tick
real_time.term              noun         real time
run_level.term              noun         run level ; runlevel
execution_time.term         noun         execution time ; run time
memory_address.term         noun         memory address
memory_block.term           noun         memory block
memory_segment.term         noun         memory segment
memory_range.term           noun         memory range
memory_limit.term           noun         memory limit
memory_management.term      noun         memory management
read_only_memory.term       noun         read-only memory
kernel_space.term           noun         kernel space
kernel_module.term          noun         kernel module
kernel_panic.term           noun         kernel panic
message_queue.term          noun         message queue
semaphore_array.term        noun         semaphore array
buffer_size.term            noun         buffer size
cache_size.term             noun         cache size
ring_buffer.term            noun         ring buffer
frame_buffer.term           noun         frame buffer ; framebuffer
integer_overflow.term       noun         integer overflow
stack_trace.term            noun         stack trace ; backtrace
host_system.term            noun         host system
guest_system.term           noun         guest system
embedded_system.term        noun         embedded system
machine_code.term           noun         machine code
object_code.term            noun         object code
code_block.term             noun         code block
code_coverage.term          noun         code coverage:uncountable
scripting_language.term     noun         scripting language
markup_language.term        noun         markup language
query_language.term         noun         query language
assembly_language.term      noun         assembly language
programming_interface.term  noun         programming interface
integrated_development_environment.term noun         integrated development environment
development_kit.term        noun         development kit
build_system.term           noun         build system
compiler_flag.term          noun         compiler flag ; compiler option
standard_library.term       noun         standard library
shared_object.term          noun         shared object
dynamic_linking.term        noun         dynamic linking:mass
symbol_list.term            noun         symbol list
restore_point.term          noun         restore point
method_call.term            noun         method call
callback_function.term      noun         callback function
data_source.term            noun         data source
data_model.term             noun         data model
data_block.term             noun         data block
data_format.term            noun         data format
data_transfer.term          noun         data transfer
data_warehouse.term         noun         data warehouse
hash_function.term          noun         hash function
hash_algorithm.term         noun         hash algorithm
hash_value.term             noun         hash value
lookup_table.term           noun         lookup table
syntax_tree.term            noun         syntax tree
root_node.term              noun         root node
child_node.term             noun         child node
parent_node.term            noun         parent node
root_element.term           noun         root element
child_element.term          noun         child element
parent_class.term           noun         parent class
reference_count.term        noun         reference count
garbage_collector.term      noun         garbage collector
floating_point_number.term  noun         floating point number ; floating-point number
fixed_point.term            noun         fixed point
double_precision.term       noun         double precision
unsigned_integer.term       noun         unsigned integer
signed_integer.term         noun         signed integer
random_number.term          noun         random number
random_seed.term            noun         random seed
bit_mask.term               noun         bit mask ; bitmask
most_significant_bit.term   noun         most significant bit ; high bit
least_significant_bit.term  noun         least significant bit ; low bit
reserved_word.term          noun         reserved word
type_cast.term              noun         type cast
type_checking.term          noun         type checking:mass
exception_handling.term     noun         exception handling:mass
control_flow.term           noun         control flow
side_effect.term            noun         side effect
design_pattern.term         noun         design pattern
edge_case.term              noun         edge case ; corner case
test_case.term              noun         test case
regression_test.term        noun         regression test
breaking_change.term        noun         breaking change
crash_report.term           noun         crash report
feature_request.term        noun         feature request
known_issue.term            noun         known issue
technical_support.term      noun         technical support:mass
staged_change.term          noun         staged change
unstaged_change.term        noun         unstaged change
uncommitted_change.term     noun         uncommitted change
local_change.term           noun         local change
commit_range.term           noun         commit range
root_commit.term            noun         root commit
parent_commit.term          noun         parent commit
merge_commit.term           noun         merge commit
commit_object.term          noun         commit object
tree_object.term            noun         tree object
blob_object.term            noun         blob object
tag_object.term             noun         tag object
loose_object.term           noun         loose object
packed_object.term          noun         packed object
unreachable_object.term     noun         unreachable object
object_database.term        noun         object database
object_id.term              noun         object ID ; object id
pack_index.term             noun         pack index
bitmap_index.term           noun         bitmap index
reverse_index.term          noun         reverse index
bare_repository.term        noun         bare repository
remote_repository.term      noun         remote repository
git_repository.term         noun         git repository ; Git repository
current_branch.term         noun         current branch
upstream_branch.term        noun         upstream branch
remote_tracking_branch.term noun         remote-tracking branch cost=0.5/0
detached_head.term          noun         detached HEAD
symbolic_reference.term     noun         symbolic reference ; symbolic ref
merge_base.term             noun         merge base
three_way_merge.term        noun         three-way merge ; 3-way merge
conflict_marker.term        noun         conflict marker
conflict_resolution.term    noun         conflict resolution
rename_detection.term       noun         rename detection
shallow_clone.term          noun         shallow clone
sparse_checkout.term        noun         sparse checkout ; sparse-checkout
interactive_rebase.term     noun         interactive rebase
stash_entry.term            noun         stash entry
hunk_header.term            noun         hunk header
cover_letter.term           noun         cover letter
patch_series.term           noun         patch series
source_tree.term            noun         source tree
software_package.term       noun         software package
broken_package.term         noun         broken package
package_list.term           noun         package list
package_management.term     noun         package management
package_name.term           noun         package name
package_cache.term          noun         package cache
maintainer_script.term      noun         maintainer script
control_file.term           noun         control file
unmet_dependency.term       noun         unmet dependency
dependency_problem.term     noun         dependency problem
dependency_tree.term        noun         dependency tree
software_update.term        noun         software update
system_update.term          noun         system update
system_upgrade.term         noun         system upgrade
firmware_update.term        noun         firmware update
software_source.term        noun         software source
software_center.term        noun         software center
language_pack.term          noun         language pack
beta_version.term           noun         beta version
upstream_version.term       noun         upstream version
latest_version.term         noun         latest version
nightly_build.term          noun         nightly build
long_term_support.term      noun         long-term support:mass
installation_media.term     noun         installation media:mass
setup_wizard.term           noun         setup wizard ; setup assistant
archive_member.term         noun         archive member
tar_archive.term            noun         tar archive ; tarball
zip_archive.term            noun         zip archive
database_server.term        noun         database server
database_engine.term        noun         database engine
database_management_system.term noun         database management system
unique_constraint.term      noun         unique constraint
not_null_constraint.term    noun         not-null constraint
check_constraint.term       noun         check constraint
prepared_statement.term     noun         prepared statement
sql_statement.term          noun         SQL statement
sql_query.term              noun         SQL query
query_plan.term             noun         query plan
result_set.term             noun         result set
inner_join.term             noun         inner join
outer_join.term             noun         outer join
aggregate_function.term     noun         aggregate function
window_function.term        noun         window function
foreign_table.term          noun         foreign table
system_catalog.term         noun         system catalog
transaction_log.term        noun         transaction log ; write-ahead log
standby_server.term         noun         standby server
connection_string.term      noun         connection string
connection_pool.term        noun         connection pool
full_backup.term            noun         full backup
internet_connection.term    noun         Internet connection ; internet connection
internet_access.term        noun         Internet access:mass ; internet access:uncountable
network_access.term         noun         network access:uncountable
network_address.term        noun         network address
network_settings.term       noun         network settings:plural
network_configuration.term  noun         network configuration
network_service.term        noun         network service
network_share.term          noun         network share
network_traffic.term        noun         network traffic:uncountable
network_protocol.term       noun         network protocol
network_name.term           noun         network name
subnet_mask.term            noun         subnet mask
local_network.term          noun         local network ; local area network
wired_network.term          noun         wired network
wired_connection.term       noun         wired connection
metered_connection.term     noun         metered connection
wi_fi_network.term          noun         Wi-Fi network
wi_fi_hotspot.term          noun         Wi-Fi hotspot
vpn_connection.term         noun         VPN connection
signal_strength.term        noun         signal strength
hardware_address.term       noun         hardware address
broadcast_address.term      noun         broadcast address
loopback_address.term       noun         loopback address
source_address.term         noun         source address
start_address.term          noun         start address
end_address.term            noun         end address
address_family.term         noun         address family
address_range.term          noun         address range
fully_qualified_domain_name.term noun         fully qualified domain name
dns_server.term             noun         DNS server
dns_lookup.term             noun         DNS lookup
reverse_lookup.term         noun         reverse lookup
proxy_server.term           noun         proxy server
reverse_proxy.term          noun         reverse proxy
file_server.term            noun         file server
time_server.term            noun         time server
server_response.term        noun         server response
remote_host.term            noun         remote host
remote_machine.term         noun         remote machine
remote_end.term             noun         remote end
remote_login.term           noun         remote login
port_range.term             noun         port range
listening_port.term         noun         listening port
packet_loss.term            noun         packet loss
packet_filter.term          noun         packet filter
firewall_rule.term          noun         firewall rule
flow_control.term           noun         flow control
control_connection.term     noun         control connection
data_connection.term        noun         data connection
connection_timeout.term     noun         connection timeout
time_to_live.term           noun         time* to live
response_time.term          noun         response time
transfer_rate.term          noun         transfer rate
download_speed.term         noun         download speed
upload_speed.term           noun         upload speed
baud_rate.term              noun         baud rate
internet_service_provider.term noun         Internet service provider
service_provider.term       noun         service provider
login_name.term             noun         login name
user_id.term                noun         user ID ; user id
group_id.term               noun         group ID ; group id
user_profile.term           noun         user profile
user_session.term           noun         user session
user_group.term             noun         user group
user_experience.term        noun         user experience
primary_group.term          noun         primary group
guest_account.term          noun         guest account
administrator_account.term  noun         administrator account
system_account.term         noun         system account
root_password.term          noun         root password
root_privileges.term        noun         root privileges:plural
administrative_privileges.term noun         administrative privileges:plural ; administrator privileges:plural
master_password.term        noun         master password
strong_password.term        noun         strong password
password_strength.term      noun         password strength
password_reset.term         noun         password reset
password_hint.term          noun         password hint
last_login.term             noun         last login
login_attempt.term          noun         login attempt
failed_login.term           noun         failed login ; login failure
authentication_failure.term noun         authentication failure
two_step_verification.term  noun         two-step verification
verification_code.term      noun         verification code
recovery_key.term           noun         recovery key
refresh_token.term          noun         refresh token
api_key.term                noun         API key
parental_controls.term      noun         parental controls:plural
pre_shared_key.term         noun         pre-shared key
signing_key.term            noun         signing key
encryption_key.term         noun         encryption key
host_key.term               noun         host key
key_exchange.term           noun         key exchange
key_id.term                 noun         key ID
cipher_suite.term           noun         cipher suite
end_to_end_encryption.term  noun         end-to-end encryption
disk_encryption.term        noun         disk encryption
message_digest.term         noun         message digest
certificate_chain.term      noun         certificate chain
root_certificate.term       noun         root certificate
client_certificate.term     noun         client certificate
server_certificate.term     noun         server certificate
ca_certificate.term         noun         CA certificate
self_signed_certificate.term noun         self-signed certificate
certificate_revocation_list.term noun         certificate revocation list
trust_level.term            noun         trust level
web_of_trust.term           noun         web* of trust
secure_connection.term      noun         secure connection
security_risk.term          noun         security risk
security_policy.term        noun         security policy
security_context.term       noun         security context
root_user.term              noun         root user
regular_user.term           noun         regular user ; normal user
power_user.term             noun         power user
network_administrator.term  noun         network administrator
package_maintainer.term     noun         package maintainer
copyright_holder.term       noun         copyright holder
default_application.term    noun         default application
favorite_application.term   noun         favorite application ; favourite application:british
application_window.term     noun         application window
application_launcher.term   noun         application launcher
application_id.term         noun         application ID
active_window.term          noun         active window
current_window.term         noun         current window
window_border.term          noun         window border
window_decoration.term      noun         window decoration
modal_dialog.term           noun         modal dialog
confirmation_dialog.term    noun         confirmation dialog
about_dialog.term           noun         about dialog
dockable_dialog.term        noun         dockable dialog
resize_handle.term          noun         resize handle ; resize grip
drop_target.term            noun         drop target
layout_style.term           noun         layout style
display_mode.term           noun         display mode
display_settings.term       noun         display settings:plural
display_server.term         noun         display server
x_server.term               noun         X server
quick_settings.term         noun         quick settings:plural
advanced_settings.term      noun         advanced settings:plural
visual_effect.term          noun         visual effect
desktop_notification.term   noun         desktop notification
desktop_shortcut.term       noun         desktop shortcut
custom_shortcut.term        noun         custom shortcut
assistive_technology.term   noun         assistive technology
universal_access.term       noun         universal access:uncountable
braille_display.term        noun         braille display
pointer_speed.term          noun         pointer speed
screen_edge.term            noun         screen edge
screen_rotation.term        noun         screen rotation
screen_size.term            noun         screen size
blank_screen.term           noun         blank screen
external_monitor.term       noun         external monitor ; external display
text_cursor.term            noun         text cursor
command_palette.term        noun         command palette
navigation_pane.term        noun         navigation pane
page_thumbnail.term         noun         page thumbnail
live_preview.term           noun         live preview
preview_image.term          noun         preview image
clipboard_contents.term     noun         clipboard contents:plural
primary_selection.term      noun         primary selection
date_navigator.term         noun         date navigator
recurring_event.term        noun         recurring event
overdue_task.term           noun         overdue task
completed_task.term         noun         completed task
assigned_task.term          noun         assigned task
cancellation_notice.term    noun         cancellation notice
sticky_note.term            noun         sticky note
personal_information.term   noun         personal information:mass:singular
home_phone.term             noun         home phone
work_phone.term             noun         work phone ; business phone
mobile_phone.term           noun         mobile phone ; cell phone
job_title.term              noun         job title
high_score.term             noun         high score
saved_game.term             noun         saved game
mail_spool.term             noun         mail spool
mail_delivery.term          noun         mail delivery
incoming_server.term        noun         incoming server
outgoing_server.term        noun         outgoing server
html_message.term           noun         HTML message
cc_field.term               noun         Cc field ; CC field
bcc_field.term              noun         Bcc field ; BCC field
message_id.term             noun         message ID
message_source.term         noun         message source
filter_rule.term            noun         filter rule
offline_use.term            noun         offline use:mass ; offline usage:mass
file_manager_window.term    noun         file manager window
file_locking.term           noun         file locking:mass
file_mode.term              noun         file mode
file_offset.term            noun         file offset
file_history.term           noun         file history
file_filter.term            noun         file filter
backing_file.term           noun         backing file
split_archive.term          noun         split archive
extended_header.term        noun         extended header
link_target.term            noun         link target
link_count.term             noun         link count
directory_entry.term        noun         directory entry
directory_listing.term      noun         directory listing
directory_structure.term    noun         directory structure
path_component.term         noun         path component
path_separator.term         noun         path separator
drive_letter.term           noun         drive letter
network_location.term       noun         network location
original_location.term      noun         original location
original_position.term      noun         original position
disk_cache.term             noun         disk cache
disk_partition.term         noun         disk partition
disk_identifier.term        noun         disk identifier
disk_size.term              noun         disk size
master_boot_record.term     noun         master boot record
boot_option.term            noun         boot option
boot_order.term             noun         boot order
boot_disk.term              noun         boot disk
boot_image.term             noun         boot image
iso_image.term              noun         ISO image
ram_disk.term               noun         RAM disk ; ramdisk
live_system.term            noun         live system
journaling_file_system.term noun         journaling file system
cylinder_boundary.term      noun         cylinder boundary
alignment_offset.term       noun         alignment offset
inode_table.term            noun         inode table
device_node.term            noun         device node
device_name.term            noun         device name
major_number.term           noun         major number
minor_number.term           noun         minor number
hot_plugging.term           noun         hot plugging:mass ; hotplug
write_operation.term        noun         write operation
read_operation.term         noun         read operation
memory_dump.term            noun         memory dump
memory_footprint.term       noun         memory footprint
memory_page.term            noun         memory page
free_memory.term            noun         free memory
video_memory.term           noun         video memory
huge_page.term              noun         huge page
cpu_core.term               noun         CPU core ; processor core
cpu_load.term               noun         CPU load
clock_speed.term            noun         clock speed ; clock rate
drift_factor.term           noun         drift factor
power_failure.term          noun         power failure ; power outage
hardware_failure.term       noun         hardware failure
hardware_support.term       noun         hardware support:mass
hardware_manufacturer.term  noun         hardware manufacturer
system_crash.term           noun         system crash
system_startup.term         noun         system startup
system_shutdown.term        noun         system shutdown
system_configuration.term   noun         system configuration
system_library.term         noun         system library
system_tool.term            noun         system tool
system_message.term         noun         system message
system_user.term            noun         system user
init_system.term            noun         init system
startup_script.term         noun         startup script
unit_file.term              noun         unit file
service_manager.term        noun         service manager
thread_pool.term            noun         thread pool
worker_process.term         noun         worker process
server_process.term         noun         server process
process_tree.term           noun         process tree
session_leader.term         noun         session leader
interprocess_communication.term noun         interprocess communication ; inter-process communication
remote_procedure_call.term  noun         remote procedure call
unix_socket.term            noun         Unix socket ; UNIX socket
serial_console.term         noun         serial console
serial_line.term            noun         serial line
terminal_window.term        noun         terminal window
scrollback_buffer.term      noun         scrollback buffer
command_substitution.term   noun         command substitution
variable_expansion.term     noun         variable expansion
here_document.term          noun         here document ; here-document
shell_pattern.term          noun         shell pattern ; glob pattern
configuration_option.term   noun         configuration option ; config option
config_value.term           noun         config value ; configuration value
config_key.term             noun         config key ; configuration key
registry_key.term           noun         registry key
fallback_value.term         noun         fallback value
sort_criterion.term         noun         sort criterion:plural="sort criteria"
search_criterion.term       noun         search criterion:plural="search criteria"
search_pattern.term         noun         search pattern
replacement_text.term       noun         replacement text
context_line.term           noun         context line
header_line.term            noun         header line
input_line.term             noun         input line
duplicate_line.term         noun         duplicate line
duplicate_file.term         noun         duplicate file
duplicate_entry.term        noun         duplicate entry
duplicate_key.term          noun         duplicate key
trailing_newline.term       noun         trailing newline ; final newline
trailing_comma.term         noun         trailing comma
trailing_garbage.term       noun         trailing garbage:uncountable
type_mismatch.term          noun         type mismatch
version_mismatch.term       noun         version mismatch
checksum_mismatch.term      noun         checksum mismatch
constraint_violation.term   noun         constraint violation
access_violation.term       noun         access violation
assertion_failure.term      noun         assertion failure
division_by_zero.term       noun         division* by zero
compiler_warning.term       noun         compiler warning
compile_error.term          noun         compile error ; compilation error
debug_symbol.term           noun         debug symbol ; debugging symbol
debug_message.term          noun         debug message ; debugging message
preprocessor_directive.term noun         preprocessor directive
include_path.term           noun         include path
include_file.term           noun         include file
inline_function.term        noun         inline function
template_argument.term      noun         template argument
storage_class.term          noun         storage class
calling_convention.term     noun         calling convention
stack_pointer.term          noun         stack pointer
program_counter.term        noun         program counter
addressing_mode.term        noun         addressing mode
operation_code.term         noun         operation code ; opcode
operator_overloading.term   noun         operator overloading:mass
operator_precedence.term    noun         operator precedence
array_index.term            noun         array index
for_loop.term               noun         for loop
while_loop.term             noun         while loop
if_statement.term           noun         if statement
named_argument.term         noun         named argument ; keyword argument
dependency_injection.term   noun         dependency injection
lazy_loading.term           noun         lazy loading:mass
state_machine.term          noun         state machine
directed_graph.term         noun         directed graph
priority_queue.term         noun         priority queue
coding_style.term           noun         coding style
code_base.term              noun         code base ; codebase
proof_of_concept.term       noun         proof* of concept
reference_manual.term       noun         reference manual
quick_start_guide.term      noun         quick start guide
message_catalog.term        noun         message catalog
plural_form.term            noun         plural form
translation_memory.term     noun         translation memory
source_language.term        noun         source language
target_language.term        noun         target language
copyright_notice.term       noun         copyright notice
general_public_license.term noun         General Public License
disclaimer_of_warranty.term noun         disclaimer* of warranty
usage_statistics.term       noun         usage statistics:plural
service_level_agreement.term noun         service level agreement
disaster_recovery.term      noun         disaster recovery
data_recovery.term          noun         data recovery
data_corruption.term        noun         data corruption:uncountable
container_image.term        noun         container image
application_server.term     noun         application server
virtual_host.term           noun         virtual host
mirror_site.term            noun         mirror site
directory_service.term      noun         directory service
directory_server.term       noun         directory server
distinguished_name.term     noun         distinguished name
search_base.term            noun         search base
domain_controller.term      noun         domain controller
top_level_domain.term       noun         top-level domain
link_local_address.term     noun         link-local address
dhcp_lease.term             noun         DHCP lease
dhcp_server.term            noun         DHCP server
dhcp_client.term            noun         DHCP client
ssl_certificate.term        noun         SSL certificate
ssh_key.term                noun         SSH key
gpg_key.term                noun         GPG key
tls_handshake.term          noun         TLS handshake
network_bridge.term         noun         network bridge
network_cable.term          noun         network cable
network_stack.term          noun         network stack
network_layer.term          noun         network layer
transport_layer.term        noun         transport layer
abstraction_layer.term      noun         abstraction layer
compatibility_layer.term    noun         compatibility layer
captive_portal.term         noun         captive portal
connection_sharing.term     noun         connection sharing:mass
round_trip_time.term        noun         round-trip time
hop_count.term              noun         hop count
quality_of_service.term     noun         quality* of service
security_key.term           noun         security key
security_question.term      noun         security question
security_patch.term         noun         security patch ; security fix
security_advisory.term      noun         security advisory
brute_force_attack.term     noun         brute-force attack ; brute force attack
man_in_the_middle_attack.term noun         man-in-the-middle attack
sql_injection.term          noun         SQL injection
privilege_escalation.term   noun         privilege escalation
code_execution.term         noun         code execution
intrusion_detection.term    noun         intrusion detection
audit_log.term              noun         audit log
trusted_certificate.term    noun         trusted certificate
trusted_device.term         noun         trusted device
antivirus_software.term     noun         antivirus software:uncountable
license_key.term            noun         license key
digital_rights_management.term noun         digital rights management
surround_sound.term         noun         surround sound:mass
volume_level.term           noun         volume level
repeat_mode.term            noun         repeat mode
shuffle_mode.term           noun         shuffle mode
image_stabilization.term    noun         image stabilization
lens_flare.term             noun         lens flare
depth_of_field.term         noun         depth* of field
field_of_view.term          noun         field* of view
dynamic_range.term          noun         dynamic range
tone_mapping.term           noun         tone mapping:mass
unsharp_mask.term           noun         unsharp mask
clipping_path.term          noun         clipping path
ray_tracing.term            noun         ray tracing:mass
rounded_corner.term         noun         rounded corner
stroke_width.term           noun         stroke width
dots_per_inch.term          noun         dots per inch:plural
contact_sheet.term          noun         contact sheet
