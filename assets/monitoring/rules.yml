# Alert rules for Lendstand, for Prometheus 2.42 or later. They expect the job to be "lendstand".
# The label `alert` is the name that the kiosk's own e-mail and webhook give the same trouble.
groups:
  - name: lendstand
    interval: 15s
    rules:
      - alert: LendstandUnreachable
        expr: up{job="lendstand"} == 0
        for: 5m
        keep_firing_for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer. Check its power and its network."

      - alert: LendstandHung
        expr: min without (thread) (lendstand_thread_up) == 0
        for: 1m
        keep_firing_for: 2m
        labels: {severity: critical, alert: hung}
        annotations:
          summary: "{{ $labels.instance }} has stopped responding. Restart it."

      - alert: LendstandOutOfService
        expr: lendstand_closed{reason!="by_staff"} == 1
        for: 1m
        keep_firing_for: 2m
        labels: {severity: critical, alert: out_of_service}
        annotations:
          summary: "{{ $labels.instance }} is out of service: {{ $labels.reason }}."

      - alert: LendstandStaffCalled
        expr: lendstand_staff_wanted == 1
        labels: {severity: critical, alert: call_staff}
        annotations:
          summary: "A patron is asking for help at {{ $labels.instance }}."

      - alert: LendstandOffline
        expr: lendstand_offline_seconds >= lendstand_offline_limit_seconds
        keep_firing_for: 2m
        labels: {severity: warning, alert: offline}
        annotations:
          summary: "{{ $labels.instance }} has been offline for {{ $value | humanizeDuration }}."

      - alert: LendstandDeviceDown
        expr: lendstand_device_up == 0
        for: 1m
        keep_firing_for: 2m
        labels: {severity: warning, alert: "{{ $labels.device }}_down"}
        annotations:
          summary: "The {{ $labels.device }} of {{ $labels.instance }} is not working."

      - alert: LendstandTerminalNotReady
        expr: lendstand_terminal_needs == 1
        for: 1m
        keep_firing_for: 2m
        labels: {severity: warning, alert: terminal_not_ready}
        annotations:
          summary: "The card terminal of {{ $labels.instance }} needs: {{ $labels.need }}."

      - alert: LendstandPaperOut
        expr: lendstand_paper_state{state="out"} == 1
        for: 1m
        keep_firing_for: 2m
        labels: {severity: warning, alert: paper_out}
        annotations:
          summary: "{{ $labels.instance }} is out of paper."

      - alert: LendstandPaperLow
        expr: lendstand_paper_state{state="low"} == 1
        for: 1m
        keep_firing_for: 2m
        labels: {severity: info, alert: paper_low}
        annotations:
          summary: "{{ $labels.instance }} is low on paper."

      - alert: LendstandNeedsAttention
        expr: lendstand_attention_entries > 0
        for: 1m
        keep_firing_for: 2m
        labels: {severity: warning, alert: needs_attention}
        annotations:
          summary: "Transactions need attention at {{ $labels.instance }}: {{ $value }}."

      - alert: LendstandPaymentLapsing
        expr: lendstand_lapsing_payments > 0
        for: 1m
        keep_firing_for: 2m
        labels: {severity: warning, alert: payment_lapsing}
        annotations:
          summary: "Money held on a bank card at {{ $labels.instance }} will be let go within a day."

      - alert: LendstandQueueStuck
        expr: lendstand_queue_age_seconds > 3600 and lendstand_server_up == 1
        for: 10m
        keep_firing_for: 2m
        labels: {severity: warning, alert: queue_stuck}
        annotations:
          summary: "{{ $labels.instance }} is online, but has not sent old transactions."

      - alert: LendstandMailStuck
        expr: lendstand_mail_stuck == 1
        for: 5m
        keep_firing_for: 2m
        labels: {severity: warning, alert: mail_stuck}
        annotations:
          summary: "{{ $labels.instance }} cannot e-mail receipts. Staff mode gives the cause."

      - alert: LendstandClockWrong
        expr: lendstand_clock_error_seconds != 0
        for: 1m
        keep_firing_for: 2m
        labels: {severity: warning, alert: clock_wrong}
        annotations:
          summary: "The clock of {{ $labels.instance }} is out by {{ $value | humanizeDuration }}."

      - alert: LendstandErrors
        expr: sum without (where) (increase(lendstand_errors_total[30m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has met an unexpected error. See its log."

      - alert: LendstandAlertsNotSent
        expr: lendstand_alerts_waiting > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} cannot send its alerts by {{ $labels.channel }}."
