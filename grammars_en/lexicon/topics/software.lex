# The vocabulary of software.
temporary_file.computing    noun         temporary file
hidden_file.computing       noun         hidden file
backup_file.computing       noun         backup file
swap_file.computing         noun         swap file
sparse_file.computing       noun         sparse file
audio_file.computing        noun         audio file ; sound file
video_file.computing        noun         video file
image_file.computing        noun         image file
target_directory.computing  noun         target directory
source_directory.computing  noun         source directory
destination_folder.computing noun         destination folder
file_chooser.computing      noun         file chooser ; file picker
color_picker.computing      noun         color picker cost=1/0 ; colour picker:british
display_manager.computing   noun         display manager
task_manager.computing      noun         task manager
password_manager.computing  noun         password manager
system_monitor.computing    noun         system monitor
image_viewer.computing      noun         image viewer cost=1/0
music_player.computing      noun         music player
screen_reader.computing     noun         screen reader
on_screen_keyboard.computing noun         on-screen keyboard
ad_blocker.computing        noun         ad blocker
virtual_desktop.computing   noun         virtual desktop
remote_desktop.computing    noun         remote desktop cost=0.5/0
lock_screen.computing       noun         lock screen
home_screen.computing       noun         home screen
tree_view.computing         noun         tree view
list_view.computing         noun         list view
search_box.computing        noun         search box ; search field
input_field.computing       noun         input field
toggle_button.computing     noun         toggle button
drop_shadow.computing       noun         drop shadow
bounding_box.computing      noun         bounding box
pivot_table.computing       noun         pivot table
print_job.computing         noun         print job
print_queue.computing       noun         print queue
logical_volume.computing    noun         logical volume
volume_group.computing      noun         volume group
boot_sector.computing       noun         boot sector
superblock.computing        noun         superblock
runlevel.computing          noun         runlevel
user_space.computing        noun         user space:mass ; userspace:mass
runtime_environment.computing noun         runtime environment
development_environment.computing noun         development environment
application_programming_interface.computing noun         application programming interface
api.computing               noun         API
toolchain.computing         noun         toolchain
middleware.computing        noun         middleware:mass
version_control_system.computing noun         version control system
bug_tracker.computing       noun         bug tracker ; bug tracking system
remote_branch.computing     noun         remote branch
tracking_branch.computing   noun         tracking branch
staging_area.computing      noun         staging area
hunk.computing              noun         hunk {software} cost=0/never
hunk.computing              noun         hunk cost=4/0
build_dependency.computing  noun         build dependency
reverse_dependency.computing noun         reverse dependency
release_candidate.computing noun         release candidate
stored_procedure.computing  noun         stored procedure
member_function.computing   noun         member function
base_class.computing        noun         base class
null_pointer.computing      noun         null pointer
call_stack.computing        noun         call stack
stack_frame.computing       noun         stack frame
instruction_set.computing   noun         instruction set
key_server.computing        noun         key server ; keyserver
routing_table.computing     noun         routing table
blockchain.computing        noun         blockchain
file_extension.computing    noun         file extension
mime_type.computing         noun         MIME type
mac_address.computing       noun         MAC address
port_number.computing       noun         port number
process_id.computing        noun         process ID
user_id.computing           noun         user ID
display_name.computing      noun         display name
pin_code.computing          noun         PIN code
qr_code.computing           noun         QR code
barcode.computing           noun         barcode ; bar code
one_time_password.computing noun         one-time password
access_token.computing      noun         access token
magic_number.computing      noun         magic number
bit_field.computing         noun         bit field ; bitfield
bitmask.computing           noun         bitmask ; bit mask
control_character.computing noun         control character
escape_character.computing  noun         escape character
non_breaking_space.computing noun         non-breaking space
line_ending.computing       noun         line ending
code_point.computing        noun         code point
ampersand.computing         noun         ampersand
at_sign.computing           noun         at sign
angle_bracket.computing     noun         angle bracket
backtick.computing          noun         backtick ; backquote
bulleted_list.computing     noun         bulleted list
cross_reference.computing   noun         cross-reference
commit_message.computing    noun         commit message
usage_message.computing     noun         usage message
debugging_information.computing noun         debugging information:uncountable ; debug information:uncountable
search_result.computing     noun         search result
search_term.computing       noun         search term
system_requirements.computing noun         system requirements:plural
factory_settings.computing  noun         factory settings:plural
system_settings.computing   noun         system settings:plural
use_case.computing          noun         use case
carbon_copy.computing       noun         carbon copy
read_receipt.computing      noun         read receipt
certificate_authority.computing noun         certificate authority ; certification authority
load_average.computing      noun         load average
disk_usage.computing        noun         disk usage:mass
memory_usage.computing      noun         memory usage:mass
block_size.computing        noun         block size
color_depth.computing       noun         color depth ; colour depth:british
color_space.computing       noun         color space cost=0.5/0 ; colour space:british
grayscale.computing         noun         grayscale:mass ; greyscale:british:mass
zoom_level.computing        noun         zoom level
dark_mode.computing         noun         dark mode:mass
sleep_mode.computing        noun         sleep mode:mass
verbosity.computing         noun         verbosity:mass
fallback.computing          noun         fallback
bottleneck.computing        noun         bottleneck
high_availability.computing noun         high availability:mass
fault_tolerance.computing   noun         fault tolerance:mass
undefined_behavior.computing noun         undefined behavior:mass ; undefined behaviour:british:mass
software_engineering.computing noun         software engineering:mass
reverse_engineering.computing noun         reverse engineering:mass
continuous_integration.computing noun         continuous integration:mass
natural_language_processing.computing noun         natural language processing:mass
code_review.computing       noun         code review
cross_compilation.computing noun         cross-compilation:mass
type_conversion.computing   noun         type conversion
pattern_matching.computing  noun         pattern matching:mass
binary_search.computing     noun         binary search
error_handling.computing    noun         error handling:mass
memory_allocation.computing noun         memory allocation
name_resolution.computing   noun         name resolution:mass
port_forwarding.computing   noun         port forwarding:mass
single_sign_on.computing    noun         single sign-on:mass
merge_conflict.computing    noun         merge conflict
fast_forward.computing      noun         fast-forward
autosave.computing          noun         autosave:mass
mail_merge.computing        noun         mail merge:mass
screen_sharing.computing    noun         screen sharing:mass
reorder.computing           verb         reorder (agent theme)
resend.computing            verb         resend (agent theme)
rerun.computing             verb         rerun (agent theme)
ungroup.computing           verb         ungroup (agent theme)
detach.computing            verb         detach (agent theme)
dock.computing              verb         dock (agent theme)
bookmark.computing_verb     verb         bookmark (agent theme)
mark_as_read.computing      verb         mark _ as read (agent theme)
move_to_the_trash.computing verb         move _ to the trash (agent theme)
take_a_screenshot.computing verb         take a screenshot (agent)
go_to_sleep.computing       verb         go to sleep (theme)
point.computing             verb         point (theme goal:to)
conflict.computing          verb         conflict (theme goal:with?)
prepend.computing           verb         prepend (agent theme goal:to?)
pad.computing               verb         pad (agent theme goal:with?)
cast.computing              verb         cast (agent theme goal:to?)
stash.computing             verb         stash (agent theme)
prune.computing             verb         prune (agent theme)
enqueue.computing           verb         enqueue (agent theme)
defragment.computing        verb         defragment (agent theme)
resample.computing          verb         resample (agent theme)
transcode.computing         verb         transcode (agent theme)
subdirectory.computing      noun         subdirectory
subfolder.computing         noun         subfolder
home_directory.computing    noun         home directory
home_folder.computing       noun         home folder
working_directory.computing noun         working directory
current_directory.computing noun         current directory
parent_directory.computing  noun         parent directory
root_directory.computing    noun         root directory
configuration_file.computing noun         configuration file ; config file
log_file.computing          noun         log file ; logfile
input_file.computing        noun         input file
output_file.computing       noun         output file
source_file.computing       noun         source file
text_file.computing         noun         text file
object_file.computing       noun         object file
header_file.computing       noun         header file
regular_file.computing      noun         regular file
lock_file.computing         noun         lock file
file_descriptor.computing   noun         file descriptor
file_manager.computing      noun         file manager
symbolic_link.computing     noun         symbolic link ; symlink
hard_link.computing         noun         hard link
hyperlink.computing         noun         hyperlink
mount_point.computing       noun         mount point
inode.computing             noun         inode
partition_table.computing   noun         partition table
disk_image.computing        noun         disk image
tarball.computing           noun         tarball
malware.computing           noun         malware:mass
spyware.computing           noun         spyware:mass
ransomware.computing        noun         ransomware:mass
applet.computing            noun         applet
plugin.computing            noun         plugin ; plug-in
shared_library.computing    noun         shared library
framework.computing         noun         framework
toolkit.computing           noun         toolkit
backend.computing           noun         backend ; back end
frontend.computing          noun         frontend ; front end
daemon.computing            noun         daemon
child_process.computing     noun         child process
parent_process.computing    noun         parent process
subprocess.computing        noun         subprocess
thread.computing            noun         thread cost=1/0
job.computing               noun         job
scheduler.computing         noun         scheduler
terminal_emulator.computing noun         terminal emulator
subcommand.computing        noun         subcommand
command_prompt.computing    noun         command prompt
pipe.computing              noun         pipe
named_pipe.computing        noun         named pipe
standard_input.computing    noun         standard input:mass ; stdin:mass
standard_output.computing   noun         standard output:mass ; stdout:mass
standard_error.computing    noun         standard error:mass ; stderr:mass
boot_loader.computing       noun         boot loader ; bootloader
installer.computing         noun         installer
source_package.computing    noun         source package
binary_package.computing    noun         binary package
metapackage.computing       noun         metapackage
package_manager.computing   noun         package manager
security_update.computing   noun         security update
bug_fix.computing           noun         bug fix ; bugfix
bug.computing               noun         bug {software} cost=0/never
bug.computing               noun         bug cost=1.5/0
workaround.computing        noun         workaround
commit.computing            noun         commit
working_tree.computing      noun         working tree
working_copy.computing      noun         working copy
submodule.computing         noun         submodule
pull_request.computing      noun         pull request
merge_request.computing     noun         merge request
source_code.computing       noun         source code:mass
assembler.computing         noun         assembler
linker.computing            noun         linker
debugger.computing          noun         debugger
parser.computing            noun         parser
preprocessor.computing      noun         preprocessor
executable.computing        noun         executable
binary.computing            noun         binary
sandbox.computing           noun         sandbox
emulator.computing          noun         emulator
workbook.computing          noun         workbook
slideshow.computing         noun         slideshow ; slide show
media_player.computing      noun         media player
social_media.computing      noun         social media:mass
web_server.computing        noun         web server
mail_server.computing       noun         mail server
name_server.computing       noun         name server ; nameserver
proxy.computing             noun         proxy ; proxy server
email_client.computing      noun         email client ; mail client
local_area_network.computing noun         local area network
wireless_network.computing  noun         wireless network
virtual_private_network.computing noun         virtual private network
subnet.computing            noun         subnet
gateway.computing           noun         gateway
network_interface.computing noun         network interface
network_connection.computing noun         network connection
internet_connection.computing noun         internet connection ; Internet connection
access_point.computing      noun         access point
inbox.computing             noun         inbox
outbox.computing            noun         outbox
desktop_environment.computing noun         desktop environment
workspace.computing         noun         workspace
window_manager.computing    noun         window manager
pane.computing              noun         pane cost=1/0
side_pane.computing         noun         side pane ; side panel
submenu.computing           noun         submenu
context_menu.computing      noun         context menu
drop_down_list.computing    noun         drop-down list ; combo box
menu_item.computing         noun         menu item
toolbar.computing           noun         toolbar
title_bar.computing         noun         title bar ; titlebar
scrollbar.computing         noun         scrollbar ; scroll bar
sidebar.computing           noun         sidebar
taskbar.computing           noun         taskbar
address_bar.computing       noun         address bar
search_bar.computing        noun         search bar
notification_area.computing noun         notification area ; system tray
radio_button.computing      noun         radio button
checkbox.computing          noun         checkbox ; check box
text_box.computing          noun         text box
tooltip.computing           noun         tooltip
widget.computing            noun         widget
clipboard.computing         noun         clipboard
keyboard_shortcut.computing noun         keyboard shortcut ; hotkey
keyboard_layout.computing   noun         keyboard layout
screensaver.computing       noun         screensaver ; screen saver
splash_screen.computing     noun         splash screen
login_screen.computing      noun         login screen
screenshot.computing        noun         screenshot
user_interface.computing    noun         user interface
graphical_user_interface.computing noun         graphical user interface ; GUI
tree.computing              noun         tree cost=1/0
layer.computing             noun         layer
style_sheet.computing       noun         style sheet ; stylesheet
playlist.computing          noun         playlist
user_account.computing      noun         user account
keyring.computing           noun         keyring
destructor.computing        noun         destructor
callback.computing          noun         callback
system_call.computing       noun         system call
function_call.computing     noun         function call
infinite_loop.computing     noun         infinite loop
hash_table.computing        noun         hash table
linked_list.computing       noun         linked list
data_structure.computing    noun         data structure
iterator.computing          noun         iterator
namespace.computing         noun         namespace
breakpoint.computing        noun         breakpoint
entry_point.computing       noun         entry point
lock.computing              noun         lock
semaphore.computing         noun         semaphore
test_suite.computing        noun         test suite
unit_test.computing         noun         unit test
neural_network.computing    noun         neural network
file_type.computing         noun         file type
file_format.computing       noun         file format
search_path.computing       noun         search path
hostname.computing          noun         hostname ; host name
nickname.computing          noun         nickname
passphrase.computing        noun         passphrase
public_key.computing        noun         public key
private_key.computing       noun         private key
secret_key.computing        noun         secret key
subkey.computing            noun         subkey
key_pair.computing          noun         key pair
primary_key.computing       noun         primary key
foreign_key.computing       noun         foreign key
fingerprint.computing       noun         fingerprint
digital_signature.computing noun         digital signature
checksum.computing          noun         checksum
access_right.computing      noun         access right
access_control_list.computing noun         access control list
ip_address.computing        noun         IP address
email_address.computing     noun         email address ; e-mail address
url.computing               noun         URL
netmask.computing           noun         netmask
draft.computing             noun         draft {software} cost=0/never
draft.computing             noun         draft cost=1.5/0
page_break.computing        noun         page break
newline.computing           noun         newline
carriage_return.computing   noun         carriage return
blank_line.computing        noun         blank line ; empty line
line_number.computing       noun         line number
end_of_file.computing       noun         end* of file
whitespace.computing        noun         whitespace:mass
wildcard.computing          noun         wildcard
escape_sequence.computing   noun         escape sequence
backslash.computing         noun         backslash
double_quote.computing      noun         double quote
single_quote.computing      noun         single quote
delimiter.computing         noun         delimiter
separator.computing         noun         separator
substring.computing         noun         substring
format_string.computing     noun         format string
regular_expression.computing noun         regular expression cost=0.5/0 ; regex ; regexp
keyword.computing           noun         keyword
operand.computing           noun         operand
default.computing           noun         default ; default value
return_value.computing      noun         return value
return_type.computing       noun         return type
exit_status.computing       noun         exit status
exit_code.computing         noun         exit code
error_code.computing        noun         error code
changelog.computing         noun         changelog
release_notes.computing     noun         release notes:plural
bug_report.computing        noun         bug report cost=1/0
backtrace.computing         noun         backtrace ; stack trace
core_dump.computing         noun         core dump
manual_page.computing       noun         manual page ; man page ; manpage
user_guide.computing        noun         user guide
record.computing            noun         record
row.computing               noun         row {software} cost=0/never
row.computing               noun         row cost=2/0
request.computing           noun         request
opcode.computing            noun         opcode
floating_point_number.computing noun         floating-point number
boolean.computing           noun         boolean
literal.computing           noun         literal
data_type.computing         noun         data type
dataset.computing           noun         dataset ; data set
timestamp.computing         noun         timestamp ; time stamp
encoding.computing          noun         encoding
placeholder.computing       noun         placeholder
version_number.computing    noun         version number
print_preview.computing     noun         print preview
overview.computing          noun         overview
preset.computing            noun         preset
whitelist.computing         noun         whitelist
terms_of_service.computing  noun         terms of service:plural ; terms of use:plural
chunk.computing             noun         chunk cost=1/0
frame.computing             noun         frame cost=1/0
symbol_table.computing      noun         symbol table
support.computing           noun         support:mass (theme:for?)
lowercase.computing         noun         lowercase:mass ; lower case:mass
uppercase.computing         noun         uppercase:mass ; upper case:mass
font_size.computing         noun         font size
line_spacing.computing      noun         line spacing:mass
indentation.computing       noun         indentation:mass
padding.computing           noun         padding:mass
background_color.computing  noun         background color ; background colour:british
color_scheme.computing      noun         color scheme ; colour scheme:british
aspect_ratio.computing      noun         aspect ratio cost=1/0
frame_rate.computing        noun         frame rate
bit_rate.computing          noun         bit rate ; bitrate
sample_rate.computing       noun         sample rate
refresh_rate.computing      noun         refresh rate
broadband.computing         noun         broadband:mass
timeout.computing           noun         timeout
uptime.computing            noun         uptime:mass
disk_space.computing        noun         disk space:mass
free_space.computing        noun         free space:mass
swap_space.computing        noun         swap space:mass
address_space.computing     noun         address space
shared_memory.computing     noun         shared memory:mass
byte_order.computing        noun         byte order ; endianness:mass cost=0.5/0
sort_order.computing        noun         sort order
safe_mode.computing         noun         safe mode:mass
airplane_mode.computing     noun         airplane mode:mass
backward_compatibility.computing noun         backward compatibility:mass
version_control.computing   noun         version control:mass
access_control.computing    noun         access control:mass
power_management.computing  noun         power management:mass
information_technology.computing_2 noun         information technology:mass
deep_learning.computing     noun         deep learning:mass
cybersecurity.computing     noun         cybersecurity:mass
instant_messaging.computing noun         instant messaging:mass
input_method.computing      noun         input method
syntax_error.computing      noun         syntax error
parse_error.computing       noun         parse error
read_error.computing        noun         read error
write_error.computing       noun         write error
i_o_error.computing         noun         I/O error
runtime_error.computing     noun         runtime error
fatal_error.computing       noun         fatal error
segmentation_fault.computing noun         segmentation fault ; segfault
overflow.computing          noun         overflow
buffer_overflow.computing   noun         buffer overflow
stack_overflow.computing    noun         stack overflow
memory_leak.computing       noun         memory leak
deadlock.computing          noun         deadlock
race_condition.computing    noun         race condition
mismatch.computing          noun         mismatch {software} cost=0.5/never
mismatch.computing          noun         mismatch cost=3.5/0
interrupt.computing         noun         interrupt
security_hole.computing     noun         security hole ; security flaw
data_loss.computing         noun         data loss:mass
denial_of_service.computing noun         denial* of service
double_click.computing      noun         double click ; double-click
keystroke.computing         noun         keystroke
upload.computing            noun         upload
login.computing             noun         login ; logon
logout.computing            noun         logout
uninstallation.computing    noun         uninstallation
initialization.computing    noun         initialization ; initialisation:british
two_factor_authentication.computing noun         two-factor authentication:mass
decryption.computing        noun         decryption:mass
decoding.computing          noun         decoding:mass
debugging.computing         noun         debugging:mass
parsing.computing           noun         parsing:mass
build.computing             noun         build
relocation.computing        noun         relocation:mass
recursion.computing         noun         recursion:mass
garbage_collection.computing noun         garbage collection:mass
lookup.computing            noun         lookup
scan.computing              noun         scan
binding.computing           noun         binding
routing.computing           noun         routing:mass
load_balancing.computing    noun         load balancing:mass
caching.computing           noun         caching:mass
scrolling.computing         noun         scrolling:mass
antialiasing.computing      noun         antialiasing:mass
formatting.computing        noun         formatting:mass cost=0.5/0
sorting.computing           noun         sorting:mass
filtering.computing         noun         filtering:mass
partitioning.computing      noun         partitioning:mass
streaming.computing         noun         streaming:mass
browsing.computing          noun         browsing:mass
autocompletion.computing    noun         autocompletion:mass
syntax_highlighting.computing noun         syntax highlighting:mass
spell_checking.computing    noun         spell checking:mass
word_wrap.computing         noun         word wrap:mass
page_setup.computing        noun         page setup:mass
copy_and_paste.computing    noun         copy and paste:mass
file_sharing.computing      noun         file sharing:mass
troubleshooting.computing   noun         troubleshooting:mass
phishing.computing          noun         phishing:mass
customization.computing     noun         customization ; customisation:british
implementation.computing    noun         implementation:mass
dry_run.computing           noun         dry run
device.computing            noun         device
block_device.computing      noun         block device
desktop_computer.computing  noun         desktop computer
workstation.computing       noun         workstation
motherboard.computing       noun         motherboard
sound_card.computing        noun         sound card
network_card.computing      noun         network card
memory_card.computing       noun         memory card
disk.computing              noun         disk ; disc
removable_media.computing   noun         removable media:plural
display.computing           noun         display cost=0.5/0
touchpad.computing          noun         touchpad
numeric_keypad.computing    noun         numeric keypad ; keypad
arrow_key.computing         noun         arrow key
modifier_key.computing      noun         modifier key
enter_key.computing         noun         Enter key
shift_key.computing         noun         Shift key
mouse_wheel.computing       noun         mouse wheel ; scroll wheel
mouse_button.computing      noun         mouse button
gamepad.computing           noun         gamepad
switch.computing            noun         switch
serial_port.computing       noun         serial port
power_supply.computing      noun         power supply
superuser.computing         noun         superuser
system_administrator.computing noun         system administrator ; sysadmin
save.computing              verb         save (agent theme? goal:as?)
load.computing              verb         load (agent theme)
reload.computing            verb         reload (agent theme)
unload.computing            verb         unload (agent theme)
download.computing_verb     verb         download (agent theme? goal:from?)
upload.computing_verb       verb         upload (agent theme? goal:to?)
install.computing           verb         install (agent theme?)
uninstall.computing         verb         uninstall (agent theme)
reinstall.computing         verb         reinstall (agent theme)
update.computing_verb       verb         update (agent theme?)
upgrade.computing_verb      verb         upgrade (agent theme? goal:to?)
downgrade.computing         verb         downgrade (agent theme)
reconfigure.computing       verb         reconfigure (agent theme)
re_enable.computing         verb         re-enable (agent theme)
set.computing               verb         set (agent theme goal:to?)
unset.computing             verb         unset (agent theme) cost=0.5/0
initialize.computing        verb         initialize (agent theme) ; initialise:british (agent theme)
delete.computing            verb         delete (agent theme goal:from?)
discard.computing           verb         discard (agent theme)
overwrite.computing         verb         overwrite (agent theme)
override.computing          verb         override (agent theme)
rename.computing            verb         rename (agent theme goal:to|as?)
copy.computing              verb         copy (agent theme goal:to|into?)
paste.computing             verb         paste (agent theme? goal:into?)
undo.computing              verb         undo (agent theme?)
redo.computing              verb         redo (agent theme?)
edit.computing              verb         edit (agent theme?)
insert.computing            verb         insert (agent theme goal:into?)
deselect.computing          verb         deselect (agent theme) ; unselect (agent theme)
uncheck.computing           verb         uncheck (agent theme)
highlight.computing         verb         highlight (agent theme)
click.computing_verb        verb         click (agent theme:np|on?)
double_click.computing_verb verb         double-click (agent theme:np|on?)
right_click.computing_verb  verb         right-click (agent theme:np|on?)
press.computing             verb         press (agent theme)
drag.computing              verb         drag (agent theme)
zoom_in.computing           verb         zoom in (agent)
type.computing              verb         type (agent theme)
print.computing_output      verb         print (agent theme)
hide.computing              verb         hide (agent theme)
view.computing_verb         verb         view (agent theme)
list.computing              verb         list (agent theme)
browse.computing            verb         browse (agent theme?)
resize.computing            verb         resize (agent theme)
unpin.computing             verb         unpin (agent theme)
indent.computing            verb         indent (agent theme)
sort.computing              verb         sort (agent theme? goal:by?)
quit.computing              verb         quit (agent theme?) ; exit (agent theme?)
abort.computing             verb         abort (agent theme?)
resume.computing            verb         resume (agent theme?)
retry.computing             verb         retry (agent theme?)
skip.computing              verb         skip (agent theme)
restart.computing           verb         restart (agent theme?) ; reboot (agent theme?)
boot.computing_verb         verb         boot (agent theme?)
hang.computing              verb         hang (theme) ; freeze (theme)
time_out.computing          verb         time out (theme)
log_in.computing            verb         log in (agent theme:to?) ; sign in (agent theme:to?) ; log on (agent theme:to?)
log_out.computing           verb         log out (agent theme:of?) ; sign out (agent theme:of?) ; log off (agent)
connect.computing           verb         connect (agent theme:to?)
disconnect.computing        verb         disconnect (agent theme:from?)
reconnect.computing         verb         reconnect (agent theme:to?)
unsubscribe.computing       verb         unsubscribe (agent theme:from?)
unmount.computing           verb         unmount (agent theme)
eject.computing             verb         eject (agent theme)
restore.computing           verb         restore (agent theme)
decompress.computing        verb         decompress (agent theme) ; uncompress (agent theme) ; unzip (agent theme)
unpack.computing            verb         unpack (agent theme)
decrypt.computing           verb         decrypt (agent theme)
authenticate.computing_intransitive verb         authenticate (agent)
recompile.computing         verb         recompile (agent theme)
specify.computing           verb         specify (agent theme:np|that|wh)
throw.computing             verb         throw (agent theme) ; raise (agent theme) cost=1/0
allocate.computing          verb         allocate (agent theme)
free.computing              verb         free (agent theme) ; deallocate (agent theme)
match.computing_verb        verb         match (theme goal)
inherit.computing           verb         inherit (agent theme:np|from)
instantiate.computing       verb         instantiate (agent theme)
iterate.computing           verb         iterate (agent theme:over?)
increment.computing         verb         increment (agent theme)
decrement.computing         verb         decrement (agent theme)
concatenate.computing       verb         concatenate (agent theme)
serialize.computing         verb         serialize (agent theme)
dereference.computing       verb         dereference (agent theme)
comment_out.computing       verb         comment _ out (agent theme)
uncomment.computing         verb         uncomment (agent theme)
convert.computing           verb         convert (agent theme goal:to|into?)
import.computing_verb       verb         import (agent theme? goal:from?)
fetch.computing             verb         fetch (agent theme) ; retrieve (agent theme)
flush.computing             verb         flush (agent theme)
log.computing_verb          verb         log (agent theme) cost=1/0
merge.computing_verb        verb         merge (agent theme? goal:with|into?)
commit.computing_verb       verb         commit (agent theme?)
rebase.computing            verb         rebase (agent theme)
synchronize.computing       verb         synchronize (agent theme? goal:with?) ; synchronise:british (agent theme? goal:with?) ; sync (agent theme? goal:with?)
hack.computing              verb         hack (agent theme)
emulate.computing           verb         emulate (agent theme)
write_only.computing        adjective    write-only
read_write.computing        adjective    read-write
write_protected.computing   adjective    write-protected:participial
writable.computing          adjective    writable ; writeable
unreadable.computing        adjective    unreadable
human_readable.computing    adjective    human-readable
executable.computing_adj    adjective    executable
user_defined.computing      adjective    user-defined:participial
predefined.computing        adjective    predefined:participial
embedded.computing          adjective    embedded:participial
standalone.computing        adjective    standalone
enabled.computing           adjective    enabled:participial
illegal.computing           adjective    illegal cost=0.5/0
malformed.computing         adjective    malformed:participial
unrecognized.computing      adjective    unrecognized:participial ; unrecognised:british:participial
unsupported.computing       adjective    unsupported:participial
unhandled.computing         adjective    unhandled:participial
unimplemented.computing     adjective    unimplemented:participial
undefined.computing         adjective    undefined:participial
unspecified.computing       adjective    unspecified:participial
uninitialized.computing     adjective    uninitialized:participial
unterminated.computing      adjective    unterminated:participial
unsaved.computing           adjective    unsaved:participial
unread.computing            adjective    unread
unnamed.computing           adjective    unnamed:participial
untracked.computing         adjective    untracked:participial
untrusted.computing         adjective    untrusted:participial
unmet.computing             adjective    unmet
unreachable.computing       adjective    unreachable
deprecated.computing        adjective    deprecated:participial
out_of_date.computing       adjective    out of date[predicative heavy] cost=0.5/0 ; outdated:participial ; out-of-date
out_of_range.computing      adjective    out of range[predicative heavy]
out_of_memory.computing     adjective    out of memory[predicative heavy]
running.computing           adjective    running:participial
in_use.computing            adjective    in use[predicative heavy]
conflicting.computing       adjective    conflicting:participial
matching.computing          adjective    matching:attributive
mutually_exclusive.computing adjective    mutually exclusive
case_insensitive.computing  adjective    case-insensitive ; case insensitive
comma_separated.computing   adjective    comma-separated:participial
uppercase.computing_adj     adjective    uppercase
italic.computing            adjective    italic
alphanumeric.computing      adjective    alphanumeric
numeric.computing           adjective    numeric
hexadecimal.computing       adjective    hexadecimal ; hex
octal.computing             adjective    octal
boolean.computing_adj       adjective    boolean
unsigned.computing          adjective    unsigned:participial
floating_point.computing    adjective    floating-point
non_empty.computing         adjective    non-empty ; nonempty
non_zero.computing          adjective    non-zero ; nonzero
multibyte.computing         adjective    multibyte
big_endian.computing        adjective    big-endian
little_endian.computing     adjective    little-endian
printable.computing         adjective    printable
nested.computing            adjective    nested:participial
recursive.computing         adjective    recursive
asynchronous.computing      adjective    asynchronous
synchronous.computing       adjective    synchronous
verbose.computing           adjective    verbose
quiet.computing             adjective    quiet
upstream.computing          adjective    upstream
offline.computing           adjective    offline
secure.computing            adjective    secure
insecure.computing          adjective    insecure
encrypted.computing         adjective    encrypted:participial
self_signed.computing       adjective    self-signed:participial
end_to_end.computing        adjective    end-to-end
peer_to_peer.computing      adjective    peer-to-peer
bootable.computing          adjective    bootable
editable.computing          adjective    editable
configurable.computing      adjective    configurable
customizable.computing      adjective    customizable
resizable.computing         adjective    resizable
clickable.computing         adjective    clickable
downloadable.computing      adjective    downloadable
installable.computing       adjective    installable
scalable.computing          adjective    scalable
full_screen.computing_adj   adjective    full-screen:participial ; fullscreen:participial
command_line.computing_adj  adjective    command-line:attributive
cross_platform.computing    adjective    cross-platform
object_oriented.computing   adjective    object-oriented:participial
backward_compatible.computing adjective    backward compatible
low_level.computing         adjective    low-level
system_wide.computing       adjective    system-wide
orphaned.computing          adjective    orphaned:participial
lossless.computing          adjective    lossless
lossy.computing             adjective    lossy
ascending.computing         adjective    ascending:participial
descending.computing        adjective    descending:participial
network.computing_adj       adjective    network:attributive
software.computing_adj      adjective    software:attributive
hardware.computing_adj      adjective    hardware:attributive
recursively.computing       adverb       recursively:manner
interactively.computing     adverb       interactively:manner
statically.computing        adverb       statically:manner
asynchronously.computing    adverb       asynchronously:manner
in_the_foreground.computing adverb       in the foreground:manner
on_the_fly.computing        adverb       on the fly:manner
in_ascending_order.computing adverb       in ascending order:manner
in_descending_order.computing adverb       in descending order:manner
in_reverse_order.computing  adverb       in reverse order:manner
for_reading.computing       adverb       for reading:manner
for_writing.computing       adverb       for writing:manner
as_root.computing           adverb       as root:manner
offline.computing_adv       adverb       offline:manner
at_your_own_risk.computing  adverb       at your own risk:manner
at_startup.computing        adverb       at startup:time ; on startup:time
at_runtime.computing        adverb       at runtime:time ; at run time:time
at_compile_time.computing   adverb       at compile time:time
access_denied.computing     formula      access denied
permission_denied.computing formula      permission denied
out_of_memory.computing_alt formula      out of memory
not_found.computing         formula      not found
save_as.computing           formula      save as
select_all.computing        formula      select all
see_also.computing          formula      see also
learn_more.computing        formula      learn more
all_rights_reserved.computing formula      all rights reserved
frequently_asked_questions.computing formula      frequently asked questions
font.computing              noun         font
maintainer.computing        noun         maintainer
open_source.computing       adjective    open-source ; open source
handshake.computing         noun         handshake
hold_down.computing         verb         hold _ down (agent theme)
tap.computing               verb         tap (agent theme)
listen.computing            verb         listen (agent theme:on)
remove.computing            verb         remove (agent theme goal:from?)
minimize.computing          verb         minimize (agent theme) ; minimise:british (agent theme)
expand.computing            verb         expand (agent theme)
terminate.computing         verb         terminate (agent theme) {software} cost=0/never
terminate.computing         verb         terminate (agent theme) cost=1.5/0
shut_down.computing         verb         shut _ down (agent theme)
pair.computing              verb         pair (agent theme)
build.computing_verb        verb         build (agent theme)
return.computing            verb         return (agent theme)
assign.computing            verb         assign (agent theme goal:to?) {software} cost=1/never
assign.computing            verb         assign (agent theme goal:to?) cost=6/0
map.computing               verb         map (agent theme goal:to?)
forward.computing           verb         forward (agent theme goal:to?)
report.computing            verb         report (agent theme)
switch.computing_verb       verb         switch (agent theme:to)
merge.computing             noun         merge
trash.computing             noun         trash:uncountable
canvas.computing            noun         canvas
