# Software manuals.
tiff.tiff                   noun         TIFF
etag.etag                   noun         etag ; ETag
autoscaling.mise_echelle    noun         autoscaling ; auto-scaling
health_check.verification_etat noun         health check
storage_bucket.bucket_stockage noun         storage bucket
service_account.compte_service noun         service account
impersonation.emprunt_identite noun         impersonation
field_mask.masque_champ     noun         field mask
firewall_policy.politique_pare noun         firewall policy
instance_group.groupe_instances noun         instance group
command_line_flag.option_ligne noun         command-line flag
work_tree.arbre_travail     noun         work tree ; working tree
dir.repertoire              noun         dir cost=0/never
auto_completion.completion_automatique noun         auto completion ; auto-completion ; autocompletion
startup_wizard.assistant_demarrage noun         startup wizard ; start up wizard
fingerprint_reader.lecteur_empreintes noun         fingerprint reader
child_element.element_fils  noun         child element
parent_process.processus_pere noun         parent process
end_of_stream.fin_flux      noun         end of stream
email_system.systeme_messagerie noun         email system
wildcard.caractere_joker    noun         wildcard
curly_brace.accolade        noun         curly brace ; curly bracket
primary_color.couleur_primaire noun         primary color
file_pattern.motif_fichier  noun         file pattern
file_handle.descripteur_fichier noun         file handle
stack_trace.trace_pile      noun         stack trace
deadlock_detection.detection_interblocage noun         deadlock detection
backward_compatibility.retrocompatibilite noun         backward compatibility ; backwards compatibility
drop_down_list.liste_deroulante noun         drop-down list ; dropdown list
disablement.desactivation   noun         disablement
enablement.activation       noun         enablement
eastern_time.heure_est      noun         Eastern Time
pacific_time.heure_pacifique noun         Pacific Time
central_time.heure_centre   noun         Central Time
mountain_time.heure_rocheuses noun         Mountain Time
human_readable.lisible_par  adjective    human-readable ; human readable
read_only.lecture_seule     adjective    read only
platform_specific.specifique_plateforme adjective    platform-specific
thread_safe.sur_entre       adjective    thread-safe
default.valoir_par          verb         default (agent theme:to)
press_and_hold.button       verb         press and hold (agent theme) cost=-1/0
held_down.pressed           adjective    held down[predicative heavy] cost=4/0
comprise.count              verb         contain (agent theme) cost=8/0
set_to_true.flag            adjective    set to true[predicative heavy] cost=-1/0
set_to_false.flag           adjective    set to false[predicative heavy] cost=-1/0
direct_sunlight.sun         noun         direct sunlight:mass
improper_use.misuse         noun         improper use:mass
apologize_for.letter        formula      we apologize (theme:for?) cost=6/0
